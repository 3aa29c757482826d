package org.idae.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Electrostatics.Layer;
import org.idae.api.model.Electrostatics.StackField;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.api.DielectricStack;
import org.idae.internal.api.DielectricStack.Place;
import org.idae.internal.api.SharedTable;
import org.idae.internal.api.Wiring;

/**
 * The capacitance between the combs, in the stack of {@code [dielectric]} and with no ground. Get
 * one from {@link Prediction#capacitance}.
 */
public final class Capacitance {
  private static final Quantity VACUUM =
      Quantity.of(DielectricStack.VACUUM_PERMITTIVITY, Dimension.NUMBER);

  private final Prediction prediction;
  private final DielectricStack stack;
  private final Wiring wiring;
  private final Real ofCombs;

  /** Empty where the exact formula holds. */
  private final Optional<StackField> field;

  Capacitance(Prediction prediction) {
    this.prediction = prediction;
    EllipticBackend backend = prediction.backend();
    stack = DielectricStack.of(prediction.input(), prediction.cell());
    wiring = Wiring.of(prediction.input(), prediction.cell());
    Real scale =
        Wiring.combLength(prediction.cell()).times(wiring.ends()).times(backend.of(VACUUM));
    Optional<Real> exact =
        uniform(true)
            .flatMap(above -> uniform(false).map(above::plus))
            .flatMap(sum -> stack.bands().halfSpace().map(sum::times));
    field = exact.isPresent() ? Optional.empty() : Optional.of(stack.solve());
    ofCombs = scale.times(exact.orElseGet(() -> backend.of(field.orElseThrow().capacitance())));
  }

  /** What a meter reads, in farads: the combs with their ends, and the stray capacitance. */
  public Real farads() {
    return ofCombs.plus(wiring.stray());
  }

  /**
   * The estimated relative error of the computation. It is empty for flat bands with one material
   * on each side, which have an exact formula.
   */
  public OptionalDouble errorEstimate() {
    return field.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(field.get().errorEstimate());
  }

  /**
   * The share of the capacitance in each layer that the case has, by name: {@code film}, {@code
   * medium}, {@code roof}, {@code oxide}, {@code substrate}, {@code air below} and {@code stray}.
   * They add up to 1. A layer's is that of the field's energy, and equals d ln C / d ln ε.
   */
  public Map<String, Double> shares() {
    double part = ofCombs.over(farads()).toDouble();
    Map<String, Double> shares = new LinkedHashMap<>();
    for (Place place : stack.layers().keySet()) {
      shares.put(place.word(), part * share(place));
    }
    if (wiring.stray().signum() > 0) {
      shares.put("stray", wiring.stray().over(farads()).toDouble());
    }
    return Collections.unmodifiableMap(shares);
  }

  /**
   * The thickness of the medium, in metres above any film, that gives 95 % of the effect of an
   * endless one. Beyond it lies the roof's material, or air if the cell is open. It is empty if the
   * field hardly reaches the medium.
   */
  public OptionalDouble sensingDepth() {
    return SensingDepth.of(stack);
  }

  /** What the capacitance assumes. */
  public List<String> assumptions() {
    return new CapacitanceRemarks(prediction, stack, wiring).assumptions();
  }

  /** Why it may be wrong, or not what was meant. */
  public List<String> warnings() {
    return new CapacitanceRemarks(prediction, stack, wiring).warnings(errorEstimate());
  }

  private double share(Place place) {
    Layer layer = stack.at(place);
    if (layer.thickness() == 0) {
      return 0;
    }
    if (field.isEmpty() && stack.side(place.isAbove()).size() == 1) {
      return layer.permittivity()
          / (layer.permittivity() + stack.side(!place.isAbove()).get(0).permittivity());
    }
    return SensingDepth.share(stack, place);
  }

  /** The permittivity of a side, with every digit, if all its layers have the same. */
  private Optional<Real> uniform(boolean above) {
    EllipticBackend backend = prediction.backend();
    Real common = null;
    for (Place place : stack.layers().keySet()) {
      if (place.isAbove() == above && stack.at(place).thickness() > 0) {
        Real own =
            place
                .permittivityKey()
                .flatMap(key -> SharedTable.quantity(prediction.input(), key))
                .map(backend::of)
                .orElse(backend.of(1));
        if (common != null && own.compareTo(common) != 0) {
          return Optional.empty();
        }
        common = own;
      }
    }
    return Optional.ofNullable(common);
  }
}
