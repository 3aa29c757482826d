package org.idae.api;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.idae.api.model.Electrostatics.Layer;
import org.idae.api.model.Electrostatics.StackField;
import org.idae.internal.api.DielectricStack;
import org.idae.internal.api.DielectricStack.Place;

/** How far the field of a stack reaches. */
final class SensingDepth {
  private static final double LEFT_BEYOND = 0.05;

  /** A loss tangent whose square is negligible. */
  private static final double SMALL_LOSS = 1e-6;

  /** Permittivities that differ by less than this are compared to first order. */
  private static final double ALIKE = 1e-2;

  /** A smaller effect of the medium on the capacitance is too close to the method's error. */
  private static final double SMALLEST_EFFECT = 1e-6;

  private static final double LOG_PRECISION = 1e-6;
  private static final int MOST_STEPS = 60;
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private SensingDepth() {}

  /** d ln C / d ln ε of a layer, by a small imaginary step in ε, which subtracts nothing. */
  static double share(DielectricStack stack, Place place) {
    StackField field = withSmallLoss(stack, place);
    return field.loss() / SMALL_LOSS / field.capacitance();
  }

  static OptionalDouble of(DielectricStack stack) {
    double medium = stack.at(Place.MEDIUM).permittivity();
    double beyond = stack.at(Place.ROOF).permittivity();
    boolean alike = Math.abs(medium / beyond - 1) < ALIKE;
    DoubleFunction<DielectricStack> filled =
        depth ->
            stack
                .with(Place.MEDIUM, new Layer(depth, medium, 0))
                .with(Place.ROOF, new Layer(depth < ENDLESS ? ENDLESS : 0, beyond, 0));
    double empty = filled.apply(0).solve().capacitance();
    DoubleUnaryOperator effect =
        depth ->
            alike
                ? withSmallLoss(filled.apply(depth), Place.MEDIUM).loss() / SMALL_LOSS / empty
                : filled.apply(depth).solve().capacitance() / empty - 1;
    double whole = effect.applyAsDouble(ENDLESS);
    if (Math.abs(whole) < SMALLEST_EFFECT) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        root(
            depth -> 1 - LEFT_BEYOND - effect.applyAsDouble(depth) / whole,
            stack.bands().section().width().toDouble() / 2));
  }

  private static StackField withSmallLoss(DielectricStack stack, Place place) {
    return stack.withLoss(place, SMALL_LOSS * stack.at(place).permittivity()).solve();
  }

  /** Where a falling function of a length is zero, by the Illinois rule in its logarithm. */
  private static double root(DoubleUnaryOperator falling, double start) {
    double last = Math.log(start);
    double atLast = falling.applyAsDouble(start);
    double other = last;
    double atOther = atLast;
    for (int step = 0; step < MOST_STEPS && atLast != 0; step++) {
      boolean bracketed = atLast * atOther < 0;
      double move =
          bracketed ? atLast * (other - last) / (atLast - atOther) : Math.signum(atLast) / 2;
      if (Math.abs(move) < LOG_PRECISION) {
        return Math.exp(last + move);
      }
      double atNext = falling.applyAsDouble(Math.exp(last + move));
      if (bracketed && atNext * atLast > 0) {
        atOther /= 2;
      } else {
        other = last;
        atOther = atLast;
      }
      last += move;
      atLast = atNext;
    }
    return Math.exp(last);
  }
}
