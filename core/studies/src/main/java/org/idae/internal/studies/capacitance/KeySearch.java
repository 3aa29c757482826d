package org.idae.internal.studies.capacitance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.studies.fit.RootSearch;

/** Finds the values of one key at which a capacitance is the measured one. */
final class KeySearch {
  /** A key that may be negative is searched in steps of this many metres, and others in ratios. */
  private static final double LINEAR_STEP = 1e-7;

  /** The scan for a start or a second root: three points a decade, over two decades each way. */
  private static final double SCAN_STEP = Math.log(10) / 3;

  private static final int SCAN_POINTS = 6;

  /** No search goes further than a factor of 1e9 from its start. */
  private static final double REACH = 21;

  private final Parameter key;
  private final DoubleUnaryOperator capacitance;
  private final double start;

  /**
   * A search near a value, or near the key's example if that is of no use.
   *
   * @param capacitance of a value of the key, which it may refuse
   */
  KeySearch(Parameter key, Optional<Double> near, DoubleUnaryOperator capacitance) {
    this.key = key;
    this.capacitance = capacitance;
    double typical =
        key.example()
            .map(text -> Quantity.parse(text, key.dimension()).value())
            .orElse(isLinear() ? 0.0 : 1.0);
    start =
        allowedNear(
            near.filter(value -> Double.isFinite(value) && (value > 0 || isLinear()))
                .orElse(typical));
  }

  /** A value that gives the capacitance, if the search comes upon one. */
  OptionalDouble find(double measured) {
    return search().find(measured).stream()
        .mapToDouble(root -> moved(start, root.argument()))
        .findFirst();
  }

  /**
   * The values that give the capacitance, the one found from the start first.
   *
   * @param monotonic whether there can be only one, so that no scan is needed
   * @param name the option that gave the capacitance
   * @throws InputException if there is none
   */
  List<Double> findAll(double measured, boolean monotonic, String name) {
    RootSearch search = search();
    List<Double> roots = new ArrayList<>();
    search.find(measured).ifPresent(root -> roots.add(moved(start, root.argument())));
    double nearest = search.nearest(measured);
    OptionalDouble before = OptionalDouble.empty();
    for (int i = -SCAN_POINTS; !monotonic && i <= SCAN_POINTS; i++) {
      double value = moved(start, i * SCAN_STEP);
      OptionalDouble here = at(value);
      if (here.isPresent()
          && Math.abs(here.getAsDouble() - measured) < Math.abs(nearest - measured)) {
        nearest = here.getAsDouble();
      }
      double from = moved(start, (i - 1.001) * SCAN_STEP);
      double to = moved(value, 0.001 * SCAN_STEP);
      if (here.isPresent()
          && before.isPresent()
          && (here.getAsDouble() > measured) != (before.getAsDouble() > measured)
          && roots.stream().noneMatch(root -> root >= from && root <= to)) {
        new RootSearch(u -> capacitance.applyAsDouble(moved(value, u)), -SCAN_STEP, 0)
            .find(measured)
            .ifPresent(root -> roots.add(moved(value, root.argument())));
      }
      before = here;
    }
    if (roots.isEmpty()) {
      throw search.isFlat() ? hardlyDepends() : unreachable(name, measured, nearest);
    }
    return roots;
  }

  /** The fault of a key that the capacitance cannot tell. */
  InputException hardlyDepends() {
    return new InputException(
        "solve-for",
        "the capacitance of this case hardly depends on "
            + key.key()
            + ", so a measurement cannot give it");
  }

  /** The capacitance at a value; empty if the value is refused. */
  OptionalDouble at(double value) {
    try {
      return OptionalDouble.of(capacitance.applyAsDouble(value));
    } catch (InputException refused) {
      return OptionalDouble.empty();
    }
  }

  /** A value so many steps from another. A step is a factor of e, unless the key is linear. */
  double moved(double value, double steps) {
    double moved = isLinear() ? value + steps * LINEAR_STEP : value * Math.exp(steps);
    return Math.max(key.minimum(), Math.min(key.maximum(), moved));
  }

  boolean isLinear() {
    return key.minimum() < 0;
  }

  private RootSearch search() {
    double lowest = isLinear() ? -1e4 : Math.max(-REACH, Math.log(key.minimum() / start));
    double highest = isLinear() ? 1e4 : Math.min(REACH, Math.log(key.maximum() / start));
    return new RootSearch(u -> capacitance.applyAsDouble(moved(start, u)), lowest, highest);
  }

  /** If there is none it is the first, whose refusal the search then meets. */
  private double allowedNear(double first) {
    return IntStream.rangeClosed(1, 4 * SCAN_POINTS + 1)
        .mapToDouble(i -> moved(first, (i % 2 == 0 ? -1 : 1) * SCAN_STEP * Math.floorDiv(i, 2)))
        .filter(value -> at(value).isPresent())
        .findFirst()
        .orElse(first);
  }

  private InputException unreachable(String name, double measured, double nearest) {
    return new InputException(
        name,
        "no value of %s gives %s: the %s that this case reaches is %s. Check the other values, such as the pairs, the length and any stray capacitance"
            .formatted(
                key.key(),
                Dimension.CAPACITANCE.format(measured, 5),
                nearest > measured ? "least" : "most",
                Dimension.CAPACITANCE.format(nearest, 5)));
  }
}
