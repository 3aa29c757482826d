package org.idae.internal.studies.capacitance;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.api.DielectricKeys;
import org.idae.internal.api.SharedTable;
import org.idae.internal.api.Spelling;
import org.idae.internal.studies.capacitance.Inference.ErrorBar;
import org.idae.internal.studies.capacitance.Inference.Solved;
import org.idae.internal.studies.tolerance.MonteCarlo;
import org.jspecify.annotations.Nullable;

/**
 * Solves a case for one key from a measured capacitance. A bare chip is applied anew at every trial
 * value, so the key may be one that the bare chip depends on too, such as the gap.
 */
public final class CapacitanceInverse {
  private static final String MEASURED = "measured";
  private static final String SOLVE_FOR = "solve-for";
  private static final double Z95 = 1.959964;
  private static final double SLOPE_STEP = 1e-2;

  /** Below this d ln C / d ln p the key is poorly determined, and below the next not at all. */
  private static final double WEAK = 0.02;

  private static final double NONE = 1e-5;

  /** More of one of these only adds to the capacitance, or only takes from it. */
  private static final Set<Parameter> MONOTONIC =
      Set.of(
          DielectricKeys.PERMITTIVITY,
          DielectricKeys.FILM_PERMITTIVITY,
          DielectricKeys.FILM_THICKNESS,
          DielectricKeys.ROOF_PERMITTIVITY);

  private final Case input;
  private final EllipticBackend backend;
  private final Optional<Quantity> blank;
  private final List<String> warnings = new ArrayList<>();
  private final Map<Case, Double> known = new HashMap<>();
  private @Nullable Prediction last;

  /**
   * For one question about a case.
   *
   * @param backend in double precision
   * @param blank the capacitance of the bare chip in air
   */
  public CapacitanceInverse(Case input, EllipticBackend backend, Optional<Quantity> blank) {
    this.input = input;
    this.backend = backend;
    this.blank = blank;
  }

  /** The case with what the bare chip fixes, if there is one. */
  public Inference calibrate() {
    Optional<BareChip> bare = bareChip(Optional.empty());
    if (blank.filter(farads -> farads.tolerance() > 0).isPresent()) {
      warnings.add(
          "The tolerance of the blank is not used: it counts only when a key is solved for.");
    }
    return new Inference(
        calibrated(input, bare),
        bare.map(BareChip::fixed),
        Optional.empty(),
        List.copyOf(warnings));
  }

  /**
   * The value of a key that gives a measured capacitance.
   *
   * @throws InputException if no value does, or the capacitance does not depend on the key
   */
  public Inference solve(String name, Quantity measured) {
    Parameter key = solvable(name);
    Optional<BareChip> bare = bareChip(Optional.of(key.key()));
    DoubleUnaryOperator capacitance =
        value -> farads(calibrated(input.with(key.key(), value), bare));
    List<Double> roots =
        new KeySearch(key, input.quantity(key.key()).map(Quantity::value), capacitance)
            .findAll(measured.value(), MONOTONIC.contains(key), MEASURED);
    double value = roots.get(0);
    KeySearch around = new KeySearch(key, Optional.of(value), capacitance);
    double slope = slope(around, value, measured.value());
    double sensitivity =
        Math.abs(slope * (around.moved(value, SLOPE_STEP) - value) / SLOPE_STEP / measured.value());
    if (!(sensitivity > NONE)) {
      throw around.hardlyDepends();
    }
    if (sensitivity < WEAK && !around.isLinear()) {
      warnings.add(
          "The capacitance hardly depends on %s here: an error of 0.1 %% in the measurement, or in the chip's size, changes it by about %s %%."
              .formatted(key.key(), Dimension.NUMBER.format(0.1 / sensitivity, 2)));
    }
    roots.stream()
        .skip(1)
        .forEach(
            other ->
                warnings.add(
                    "The answer is not unique: %s = %s gives the same capacitance. Give a value near the one that you expect, and the search starts there."
                        .formatted(key.key(), key.dimension().format(other, 5))));
    Case found = input.with(key.key(), value);
    Optional<ErrorBar> bar =
        errorBar(variances(found, bare, measured), key, around, measured.value(), slope);
    Case completed = calibrated(found, bare);
    OptionalDouble error =
        predict(completed).capacitance().errorEstimate().stream()
            .map(relative -> relative * measured.value() / Math.abs(slope))
            .findFirst();
    return new Inference(
        completed,
        bare.map(BareChip::fixed),
        Optional.of(new Solved(key, value, error, bar)),
        List.copyOf(warnings));
  }

  /** The keys that a capacitance may be solved for. */
  public static List<Parameter> solvableKeys(Case input) {
    return input.parameters().stream()
        .filter(p -> input.cell().declares(p.key()) || SharedTable.DIELECTRIC.declares(p.key()))
        .filter(p -> p.choices().isEmpty() && !p.isCount())
        .toList();
  }

  private Parameter solvable(String name) {
    List<Parameter> keys = solvableKeys(input);
    String key = name.strip().toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
    return keys.stream()
        .filter(p -> p.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    SOLVE_FOR,
                    "a capacitance gives one size or material of the case, and "
                        + Spelling.quote(name)
                        + " is none; "
                        + Spelling.mend(key, keys.stream().map(Parameter::key).toList())));
  }

  private Optional<BareChip> bareChip(Optional<String> solved) {
    Optional<BareChip> bare = blank.map(farads -> BareChip.of(farads.value(), input, solved));
    bare.map(chip -> chip.fixed().key())
        .filter(input.given()::containsKey)
        .ifPresent(
            key ->
                warnings.add("The " + key + " of the case is not used: the bare chip gives it."));
    return bare;
  }

  /** dC/dp, from one side where the other is refused. */
  private static double slope(KeySearch around, double value, double measured) {
    double up = around.moved(value, SLOPE_STEP);
    double down = around.moved(value, -SLOPE_STEP);
    OptionalDouble above = around.at(up);
    OptionalDouble below = around.at(down);
    return (above.orElse(measured) - below.orElse(measured))
        / ((above.isPresent() ? up : value) - (below.isPresent() ? down : value));
  }

  /** What each tolerance adds to the variance of the computed less the measured capacitance. */
  private Map<String, Double> variances(Case found, Optional<BareChip> bare, Quantity measured) {
    Map<String, Double> variances = new LinkedHashMap<>();
    variances.put(MEASURED, measured.tolerance() * measured.tolerance());
    for (String key : MonteCarlo.eachDeviated(found, 1).keySet()) {
      variances.put(
          key,
          variance(
              key,
              measured.value(),
              side ->
                  calibrated(
                      Objects.requireNonNull(MonteCarlo.eachDeviated(found, side).get(key)).get(),
                      bare)));
    }
    blank
        .filter(farads -> farads.tolerance() > 0)
        .ifPresent(
            farads ->
                variances.put(
                    BareChip.KEY,
                    variance(
                        BareChip.KEY,
                        measured.value(),
                        side ->
                            calibrated(
                                found,
                                bare.map(
                                    chip ->
                                        new BareChip(
                                            farads.value() + side * farads.tolerance(),
                                            chip.fixed()))))));
    variances.values().removeIf(variance -> variance == 0);
    return variances;
  }

  /** The mean square change at one standard deviation to each side that is physical. */
  private double variance(String key, double nominal, IntFunction<Case> deviated) {
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    for (int side = -1; side <= 1; side += 2) {
      try {
        squares.accept(Math.pow(farads(deviated.apply(side)) - nominal, 2));
      } catch (InputException e) {
        warnings.add(
            "The error bar is rough, because the tolerance of "
                + key
                + " reaches a value that is refused ("
                + e.getMessage()
                + ").");
      }
    }
    return squares.getAverage();
  }

  private Optional<ErrorBar> errorBar(
      Map<String, Double> variances,
      Parameter key,
      KeySearch around,
      double measured,
      double slope) {
    double sum = variances.values().stream().mapToDouble(variance -> variance).sum();
    if (sum == 0) {
      return Optional.empty();
    }
    Map<String, Double> shares = new LinkedHashMap<>();
    variances.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .forEachOrdered(entry -> shares.put(entry.getKey(), entry.getValue() / sum));
    double reach = Math.copySign(Z95 * Math.sqrt(sum), slope);
    OptionalDouble low = around.find(measured - reach);
    OptionalDouble high = around.find(measured + reach);
    if (low.isEmpty() || high.isEmpty()) {
      warnings.add(
          "Within the tolerances, the measurement sets no "
              + (low.isPresent() ? "upper" : high.isPresent() ? "lower" : "upper or lower")
              + " bound on "
              + key.key()
              + ".");
    }
    return Optional.of(new ErrorBar(Math.sqrt(sum) / Math.abs(slope), low, high, shares));
  }

  private Case calibrated(Case trial, Optional<BareChip> bare) {
    return bare.map(chip -> chip.calibrate(trial, this::farads)).orElse(trial);
  }

  private double farads(Case trial) {
    return known.computeIfAbsent(
        trial, unseen -> predict(unseen).capacitance().farads().toDouble());
  }

  private Prediction predict(Case trial) {
    Prediction next = last == null ? Prediction.of(trial, backend) : last.with(trial);
    last = next;
    return next;
  }
}
