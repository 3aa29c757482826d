package org.idae.internal.studies.design;

import static org.idae.api.units.Dimension.LENGTH;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Parameter;
import org.idae.internal.studies.design.Search.Layout;

/** Finds the best chip for any model that declares the keys of two combs, and explains it. */
public final class Designer {
  private static final double EXACT_RESOLUTION = 1e-11;
  private static final double MESH_RESOLUTION = 1e-5;
  private static final double WORTHWHILE_GAIN = 0.01;
  private static final MathContext NEAREST = new MathContext(Search.DOWN.getPrecision());

  private final Combs combs;
  private final Limits limits;
  private final double resolution;
  private final Search search;

  private Designer(Case input, Limits limits, EllipticBackend backend) {
    this.combs = new Combs(input, limits, backend);
    this.limits = limits;
    // What is wrong with this one is wrong with the case, so it is the user's to mend.
    BigDecimal width = limits.minWidth().max(limits.minGap().add(combs.narrowestBand()));
    Case trial = combs.draw(width, width, limits.minGap(), 1);
    Prediction prediction = combs.predict(trial);
    if (prediction.cell().flow().isPresent() && limits.maxHeight().isPresent()) {
      throw new InputException(
          Limits.MAX_HEIGHT.key(),
          "takes the tallest cell as the best, which does not hold in a flow; give `height`, or compare heights with a sweep");
    }
    if (combs.current(trial) == 0) {
      // The cell's own warnings are about the trial geometry, which the user never chose.
      List<String> reasons = new ArrayList<>(prediction.warnings());
      reasons.removeAll(prediction.cell().warnings());
      throw new InputException("no design gives a current. " + String.join(" ", reasons));
    }
    this.resolution = prediction.errorEstimate().isPresent() ? MESH_RESOLUTION : EXACT_RESOLUTION;
    this.search = new Search(combs, limits, resolution);
  }

  /**
   * The widths, gap and pairs with the largest current on the main plateau; or, with a target, that
   * reach it with the least area of bands. The rest of the case is kept.
   *
   * @param backend one that computes in double precision
   * @throws InputException if the model has no combs, an input is missing, or nothing fits
   */
  public static Design design(Case input, Limits limits, EllipticBackend backend) {
    return limits
        .settling()
        .map(wanted -> new SettlingLimit(input, wanted, backend).design(limits))
        .orElseGet(() -> ignoringTime(input, limits, backend));
  }

  static Design ignoringTime(Case input, Limits limits, EllipticBackend backend) {
    return new Designer(input, limits, backend).design();
  }

  private Design design() {
    if (search.mostPairs() < 1) {
      BigDecimal period = search.floor().add(limits.minGap()).multiply(BigDecimal.valueOf(2));
      throw new InputException(
          Limits.SPAN.key(),
          "%s has no room for one pair, which takes %s; widen it or lower the minimum sizes"
              .formatted(text(limits.span()), text(period)));
    }
    Layout best = search.best();
    if (best.current() == 0) {
      throw search.refusal().orElseGet(() -> new InputException("no design gives a current"));
    }
    long pairs = best.pairs();
    BigDecimal room = search.room(pairs);
    BigDecimal narrow =
        rounded(
            Math.min(best.widthA(), best.widthB()),
            room.divide(BigDecimal.valueOf(2), Search.DOWN));
    BigDecimal wide =
        best.widthA() == best.widthB()
            ? narrow
            : rounded(Math.max(best.widthA(), best.widthB()), room.subtract(narrow));
    BigDecimal widthA = best.widthA() > best.widthB() ? wide : narrow;
    BigDecimal widthB = best.widthA() > best.widthB() ? narrow : wide;
    Case chip = combs.draw(widthA, widthB, limits.minGap(), pairs);
    BigDecimal period = wide.add(narrow).add(limits.minGap()).add(limits.minGap());
    double current = Math.abs(combs.current(chip));
    Prediction prediction = combs.predict(chip);
    // In a flow the current does not level off under a high roof: it falls with the shear.
    Optional<Double> height =
        prediction.cell().flow().isPresent()
            ? Optional.empty()
            : sufficientHeight(chip, period.doubleValue());
    return new Design(
        prediction,
        limits,
        widthA.doubleValue(),
        widthB.doubleValue(),
        pairs,
        period.multiply(BigDecimal.valueOf(pairs)).doubleValue(),
        combs.metalArea(wide.add(narrow), pairs),
        limits.target().stream()
            .mapToObj(target -> search.reaches(best) ? 0 : 1 - current / target)
            .findFirst(),
        binding(best, height),
        plain(current),
        height,
        warnings(best, narrow, prediction));
  }

  private BigDecimal rounded(double width, BigDecimal most) {
    return new BigDecimal(width, NEAREST).min(most.round(Search.DOWN)).max(search.floor());
  }

  private List<String> binding(Layout best, Optional<Double> sufficientHeight) {
    List<String> keys = new ArrayList<>();
    if (limits.minWidth().signum() > 0 && gainsFrom(limits.withMinWidth(BigDecimal.ZERO), best)) {
      keys.add(Limits.MIN_WIDTH.key());
    }
    keys.add(Limits.MIN_GAP.key());
    if (gainsFrom(limits.withSpan(limits.span().multiply(BigDecimal.valueOf(2))), best)) {
      keys.add(Limits.SPAN.key());
    }
    if (sufficientHeight.filter(enough -> givenHeight() < enough).isPresent()) {
      keys.add(limits.maxHeight().isPresent() ? Limits.MAX_HEIGHT.key() : Combs.HEIGHT);
    }
    return keys;
  }

  private double givenHeight() {
    return combs.base().quantity(Combs.HEIGHT).map(h -> h.value()).orElse(0.0);
  }

  /** Whether looser limits allow something better. A bound can bind though no size is on it. */
  private boolean gainsFrom(Limits looser, Layout best) {
    Search freer = new Search(combs, looser, resolution);
    return LongStream.of(best.pairs(), best.pairs() + 1, best.pairs() - 1, 2 * best.pairs())
        .filter(pairs -> pairs >= 1 && pairs <= freer.mostPairs())
        .anyMatch(pairs -> freer.beats(freer.bestWith(pairs), best));
  }

  private Optional<Design.Plain> plain(double current) {
    BigDecimal size = search.floor().max(limits.minGap());
    BigDecimal fitting = limits.span().divideToIntegralValue(size.multiply(BigDecimal.valueOf(4)));
    long pairs = fitting.min(BigDecimal.valueOf(combs.mostPairs())).longValue();
    try {
      double plain = Math.abs(combs.current(combs.draw(size, size, size, pairs)));
      return Optional.of(new Design.Plain(size.doubleValue(), pairs, current / plain - 1));
    } catch (InputException noSuchArray) {
      return Optional.empty();
    }
  }

  private Optional<Double> sufficientHeight(Case chip, double period) {
    if (!chip.cell().declares(Combs.HEIGHT)) {
      return Optional.empty();
    }
    Parameter height = chip.parameter(Combs.HEIGHT);
    // Over an endless array the roof's effect falls as exp(−4π height/period).
    double tall = Math.min(4 * period, height.maximum() / 2);
    double top = height.infinityName().isPresent() ? Double.POSITIVE_INFINITY : tall;
    try {
      double enough = combs.current(chip.with(Combs.HEIGHT, top)) / (1 + WORTHWHILE_GAIN);
      UnivariateFunction surplus =
          logHeight -> combs.current(chip.with(Combs.HEIGHT, Math.exp(logHeight))) / enough - 1;
      double high = Math.log(tall);
      // Both walks end at the latest when the model refuses the height.
      while (surplus.value(high) < 0) {
        high++;
      }
      while (surplus.value(high - 1) > 0) {
        high--;
      }
      BrentSolver solver = new BrentSolver(100 * resolution);
      return Optional.of(Math.exp(solver.solve(Integer.MAX_VALUE, surplus, high - 1, high)));
    } catch (InputException noSuchHeight) {
      return Optional.empty();
    }
  }

  private List<String> warnings(Layout best, BigDecimal narrow, Prediction prediction) {
    List<String> warnings = new ArrayList<>(prediction.warnings());
    boolean noFloor = limits.minWidth().compareTo(combs.narrowestBand()) < 0;
    if (noFloor
        && narrow.add(combs.etchBias()).multiply(BigDecimal.valueOf(100)).compareTo(limits.minGap())
            < 0) {
      warnings.add(
          "With no floor on the width, the best bands are only "
              + text(narrow.add(combs.etchBias()))
              + " wide. Give min-width to get a design that can be made.");
    }
    if (best.pairs() == combs.mostPairs()) {
      warnings.add("The model takes at most " + best.pairs() + " pairs; more might do better.");
    }
    search
        .refusal()
        .ifPresent(
            e ->
                warnings.add(
                    "The model refused some layouts, so this is the best of the others. The first: "
                        + e.getMessage()
                        + "."));
    return warnings;
  }

  private static String text(BigDecimal length) {
    return LENGTH.format(length.doubleValue(), 6);
  }
}
