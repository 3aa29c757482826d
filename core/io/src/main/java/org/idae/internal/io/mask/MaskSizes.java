package org.idae.internal.io.mask;

import static org.idae.api.units.Dimension.LENGTH;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;

/** Takes the drawn sizes of a case to a mask's grid, and refuses what no mask can hold. */
public final class MaskSizes {
  /** The most pairs of a mask. */
  public static final int MOST_PAIRS = 100_000;

  /** GDSII's coordinates are signed 32-bit numbers. */
  private static final long LARGEST = Integer.MAX_VALUE;

  private static final String TOO_LARGE = "a mask on a grid of 1 nm holds at most 2.147 m";

  private static final Parameter BUS_WIDTH =
      Parameter.of("bus-width", LENGTH, "Width of the bar that joins a comb's bands")
          .withDefault("100 um");

  /** From a band's tip to the other bus bar. */
  public static final Parameter TIP_GAP =
      Parameter.of(
              "tip-gap",
              LENGTH,
              "Distance from a band's tip to the other comb's bus bar; the gap if left out")
          .optional()
          .withExample("10 um");

  private static final Parameter PAD =
      Parameter.of("pad", LENGTH, "Side of each square contact pad; 0 for none")
          .atLeast("0 m")
          .withDefault("1 mm");
  private static final Parameter PAD_DISTANCE =
      Parameter.of("pad-distance", LENGTH, "Distance from a bus bar to its pad")
          .atLeast("0 m")
          .withDefault("1 mm");

  /** What a mask needs beside a case. */
  public static final List<Parameter> PARAMETERS = List.of(BUS_WIDTH, TIP_GAP, PAD, PAD_DISTANCE);

  private static final String ETCH_BIAS = "etch-bias";

  private final Case input;
  private final List<String> roundings = new ArrayList<>();
  private final MaskLayout layout;

  /**
   * The mask of a case, with values of {@link #PARAMETERS}.
   *
   * @throws InputException if the model has no combs, or a size is missing or does not fit
   */
  public MaskSizes(Case input, Values wiring) {
    this.input = input;
    boolean unequal = input.cell().declares("width-a") && input.cell().declares("width-b");
    requireCombs(unequal ? "width-a" : "width", "gap", "pairs", "length");
    long widthA = drawn(unequal ? "width-a" : "width");
    long widthB = drawn(unequal ? "width-b" : "width");
    long gap = drawn("gap");
    long overlap = drawn("length");
    layout =
        new MaskLayout(
            widthA,
            widthB,
            gap,
            overlap,
            pairs(),
            wiring.quantity(TIP_GAP).map(size -> onGrid(TIP_GAP.key(), size)).orElse(gap),
            onGrid(BUS_WIDTH.key(), wiring.quantity(BUS_WIDTH).orElseThrow()),
            onGrid(PAD.key(), wiring.quantity(PAD).orElseThrow()),
            onGrid(PAD_DISTANCE.key(), wiring.quantity(PAD_DISTANCE).orElseThrow()));
    requireFit("pairs", layout.sizeX(), "across the bands", "draw fewer pairs");
    requireFit(
        "length",
        layout.sizeY(),
        "along the bands, with its bus bars and pads",
        "shorten the bands or the pads");
    requireEtchable();
  }

  /** The combs. */
  public MaskLayout layout() {
    return layout;
  }

  /** A sentence for each size that was rounded. */
  public List<String> warnings() {
    return roundings.stream().distinct().toList();
  }

  /** How much wider than drawn the metal will come out, in metres. */
  public BigDecimal etchBias() {
    return input.cell().declares(ETCH_BIAS)
        ? input.quantity(ETCH_BIAS).map(Quantity::exact).orElse(BigDecimal.ZERO)
        : BigDecimal.ZERO;
  }

  private void requireCombs(String... keys) {
    List<String> lacking = Stream.of(keys).filter(key -> !input.cell().declares(key)).toList();
    if (!lacking.isEmpty()) {
      throw new InputException(
          "model",
          "`%s` has no %s, so there are no combs to draw; use `interdigitated`"
              .formatted(input.model().id(), String.join(", ", lacking)));
    }
  }

  private long drawn(String key) {
    // A fault is named as the user wrote the size, which may be by its shorthand.
    String written =
        input.cell().given().containsKey(key)
            ? key
            : input.parameter(key).shorthand().map(Parameter::key).orElse(key);
    Quantity size = input.quantity(key).orElseThrow(() -> missing(written));
    if (size.value() <= 0) {
      throw new InputException(written, "must be above zero to be drawn");
    }
    return onGrid(written, size);
  }

  private int pairs() {
    double pairs = input.quantity("pairs").orElseThrow(() -> missing("pairs")).value();
    if (pairs < 1 || pairs > MOST_PAIRS || pairs != Math.rint(pairs)) {
      throw new InputException(
          "pairs", "a mask holds from 1 to " + MOST_PAIRS + " pairs; draw a number in that range");
    }
    return (int) pairs;
  }

  private InputException missing(String key) {
    return new InputException(
        key,
        "is missing; a mask needs it"
            + input
                .parameter(key)
                .example()
                .map(text -> ", for example `" + text + "`")
                .orElse(""));
  }

  private long onGrid(String key, Quantity size) {
    if (size.isInfinite() || size.exact().compareTo(MaskLayout.metres(LARGEST)) > 0) {
      throw new InputException(key, size + " is too large: " + TOO_LARGE + "; check its unit");
    }
    if (size.exact().signum() > 0 && size.exact().compareTo(MaskLayout.metres(1)) < 0) {
      throw new InputException(key, size + " is finer than the mask's grid; give at least `1 nm`");
    }
    BigDecimal asked = size.exact().movePointRight(9);
    BigDecimal whole = asked.setScale(0, RoundingMode.HALF_UP);
    if (whole.compareTo(asked) != 0) {
      double change = whole.subtract(asked).abs().doubleValue() / asked.doubleValue();
      roundings.add(
          "%s was rounded from %s to %s (by %s %%), since the mask's grid is 1 nm."
              .formatted(
                  key,
                  size,
                  MaskLayout.text(whole.longValueExact()),
                  Dimension.NUMBER.format(100 * change, 2)));
    }
    return whole.longValueExact();
  }

  private static void requireFit(String key, long size, String direction, String mend) {
    if (size > LARGEST) {
      throw new InputException(
          key,
          "the mask would measure %s %s, but %s; %s"
              .formatted(MaskLayout.text(size), direction, TOO_LARGE, mend));
    }
  }

  /** A mask that is sound as drawn may still give a chip that is shorted or cut. */
  private void requireEtchable() {
    BigDecimal bias = etchBias();
    boolean grows = bias.signum() > 0;
    long least =
        grows
            ? Math.min(layout.gap(), layout.tipGap())
            : LongStream.of(layout.widthA(), layout.widthB(), layout.busWidth(), layout.pad())
                .filter(size -> size > 0)
                .min()
                .orElseThrow();
    if (bias.abs().compareTo(MaskLayout.metres(least)) >= 0) {
      String harm =
          grows
              ? "closes the "
                  + (least == layout.gap() ? "gap" : "tip gap")
                  + " of %s and shorts the combs"
              : "leaves nothing of metal that is drawn %s wide";
      throw new InputException(
          ETCH_BIAS,
          LENGTH.format(bias.doubleValue(), 6)
              + " "
              + harm.replace("%s", MaskLayout.text(least))
              + "; draw that wider");
    }
  }
}
