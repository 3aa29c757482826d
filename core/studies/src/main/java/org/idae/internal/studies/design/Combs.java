package org.idae.internal.studies.design;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.api.Interruption;
import org.idae.internal.api.bulk.Bulk;

/** A case whose widths, gap and pairs are still open, seen through the keys that it declares. */
final class Combs {
  static final String GAP = "gap";
  static final String PAIRS = "pairs";
  static final String HEIGHT = "height";
  static final String LENGTH = "length";
  private static final String WIDTH = "width";
  private static final String WIDTH_A = "width-a";
  private static final String WIDTH_B = "width-b";
  private static final String ETCH_BIAS = "etch-bias";

  private final Case base;
  private final EllipticBackend backend;
  private final boolean unequal;

  /**
   * @throws InputException if the model has no combs, or the case lacks what the limits need
   */
  Combs(Case input, Limits limits, EllipticBackend backend) {
    this.backend = backend;
    this.unequal = input.cell().declares(WIDTH_A) && input.cell().declares(WIDTH_B);
    List<String> lacking =
        List.of(unequal ? WIDTH_A : WIDTH, GAP, PAIRS, LENGTH).stream()
            .filter(key -> !input.cell().declares(key))
            .toList();
    if (!lacking.isEmpty()) {
      throw new InputException(
          "model",
          "`%s` has no %s, so there are no combs to design; use `interdigitated`, or compare cells with a sweep"
              .formatted(input.model().id(), String.join(", ", lacking)));
    }
    if (limits.maxHeight().isPresent() && !input.cell().declares(HEIGHT)) {
      throw new InputException(
          Limits.MAX_HEIGHT.key(), "`%s` has no roof; leave it out".formatted(input.model().id()));
    }
    Case open = withoutWidth(input);
    this.base = limits.maxHeight().map(height -> open.with(HEIGHT, height)).orElse(open);
    boolean needsCurrent = limits.target().isPresent();
    boolean closed = !Experiment.from(base.experiment(), backend).mode().hasExternalCounter();
    if (needsCurrent || closed) {
      // It says which value is missing.
      Solution.from(base.solution(), backend);
    }
    if (needsCurrent && base.quantity(LENGTH).isEmpty()) {
      throw new InputException(LENGTH, "is missing; a target current needs it, for example `2 mm`");
    }
  }

  Case base() {
    return base;
  }

  /** Whether the two combs may differ in width. */
  boolean mayBeUnequal() {
    return unequal;
  }

  /** How much wider a band is made than it is drawn. */
  BigDecimal etchBias() {
    return base.cell().declares(ETCH_BIAS)
        ? base.quantity(ETCH_BIAS).map(Quantity::exact).orElse(BigDecimal.ZERO)
        : BigDecimal.ZERO;
  }

  /** The narrowest drawn band that the model takes, and that an etch bias leaves something of. */
  BigDecimal narrowestBand() {
    Parameter width = base.parameter(unequal ? WIDTH_A : WIDTH);
    return BigDecimal.valueOf(Math.max(1e-12, width.minimum()))
        .add(etchBias().negate().max(BigDecimal.ZERO));
  }

  long mostPairs() {
    return (long) Math.min(1e9, base.parameter(PAIRS).maximum());
  }

  Case draw(double widthA, double widthB, double gap, long pairs) {
    Case spaced = base.with(GAP, gap).with(PAIRS, (double) pairs);
    return unequal
        ? spaced.with(WIDTH_A, widthA).with(WIDTH_B, widthB)
        : spaced.with(WIDTH, widthA);
  }

  /** The case with sizes that read well in a case file. */
  Case draw(BigDecimal widthA, BigDecimal widthB, BigDecimal gap, long pairs) {
    Case drawn = base.with(GAP, text(gap)).with(PAIRS, Long.toString(pairs));
    return base.cell().declares(WIDTH) && widthA.compareTo(widthB) == 0
        ? drawn.with(WIDTH, text(widthA))
        : drawn.with(WIDTH_A, text(widthA)).with(WIDTH_B, text(widthB));
  }

  Prediction predict(Case drawn) {
    Interruption.check();
    return Prediction.of(drawn, backend);
  }

  /**
   * The current on the main plateau, anodic positive. If the case lacks the length or the solution
   * it is a number in proportion to that, which ranks designs as well.
   */
  double current(Case drawn) {
    return current(predict(withLength(drawn))).toDouble();
  }

  /** The same for each two widths. */
  Bulk<Real> currents(double[] widthsA, double[] widthsB, double gap, long pairs) {
    List<Bulk.Varied> varied = new ArrayList<>();
    varied.add(Bulk.Varied.constant(GAP, gap, widthsA.length));
    varied.add(Bulk.Varied.constant(PAIRS, (double) pairs, widthsA.length));
    varied.add(new Bulk.Varied(unequal ? WIDTH_A : WIDTH, widthsA));
    if (unequal) {
      varied.add(new Bulk.Varied(WIDTH_B, widthsB));
    }
    return Bulk.of(withLength(base), varied, backend, Combs::current);
  }

  private static Case withLength(Case drawn) {
    return drawn.quantity(LENGTH).isPresent() ? drawn : drawn.with(LENGTH, 1e-3);
  }

  private static Real current(Prediction prediction) {
    // In a flow the ranking depends on D, so the voltammogram must ask for the solution.
    if (prediction.hasSolution() || prediction.cell().flow().isPresent()) {
      return prediction.voltammogram().mainLimit().currentA();
    }
    Case filled = prediction.input().with("diffusion", 1e-9).with("conc-red", 1.0);
    return current(prediction.with(filled.with("conc-ox", 0.0)));
  }

  /** The area of all the bands as they are made, if the case gives their length. */
  Optional<Double> metalArea(BigDecimal widths, long pairs) {
    double made = widths.add(etchBias()).add(etchBias()).doubleValue();
    return base.quantity(LENGTH).map(length -> length.value() * made * pairs);
  }

  /** The shorthand would linger in a saved case beside the two widths that override it. */
  private static Case withoutWidth(Case input) {
    Map<String, String> given = new HashMap<>(input.given());
    given.remove(WIDTH);
    Case copy = Case.of(input.model());
    for (boolean specific : new boolean[] {false, true}) {
      for (Parameter parameter : input.parameters()) {
        String text = given.get(parameter.key());
        if (text != null && parameter.shorthand().isPresent() == specific) {
          copy = copy.with(parameter.key(), text);
        }
      }
    }
    return copy;
  }

  static String text(BigDecimal length) {
    return Dimension.LENGTH.format(length, length.stripTrailingZeros().precision());
  }
}
