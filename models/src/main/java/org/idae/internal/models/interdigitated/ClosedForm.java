package org.idae.internal.models.interdigitated;

import java.util.Locale;
import org.idae.api.elliptic.Real;
import org.idae.internal.models.BandGeometry;

/** The paper's four approximations of the shape factor, with the regions that it gives them. */
enum ClosedForm {
  /** G = −(2/π) ln(πg/8W), due to Aoki et al. (1988). */
  TALL_LARGE(true, true, "H > W and width >= 0.46 W"),
  /** G = −π/ln(πa/4W · πb/4W), due to Morf et al. (2006). */
  TALL_SMALL(true, false, "H > W and width <= 0.56 W"),
  /** G = (2/π) ln(4 tanh(πW/4H − ln √2)/tanh(πg/4H)). */
  SHALLOW_LARGE(false, true, "H <= W and gap <= 0.72 H"),
  /** G = 2π/(πW/H − 2 ln(sinh(πa/2H) sinh(πb/2H))). */
  SHALLOW_SMALL(false, false, "H <= W and gap >= 0.64 H");

  /** A cell that misses a region's border by rounding is on it. */
  private static final double SLACK = 1 + 1e-12;

  private final boolean tall;
  private final boolean large;
  private final String region;

  ClosedForm(boolean tall, boolean large, String region) {
    this.tall = tall;
    this.large = large;
    this.region = region;
  }

  /** The word that {@code --approximation} takes. */
  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String purpose() {
    return (large ? "large" : "small") + " bands in a " + (tall ? "tall" : "shallow") + " cell";
  }

  String region() {
    return region;
  }

  /** The large-band forms are derived for equal widths only. */
  boolean accepts(BandGeometry cell) {
    return !large || cell.isSymmetric();
  }

  boolean suitsHeight(BandGeometry cell) {
    return tall == (cell.height().over(cell.cellWidth()).toDouble() > SLACK);
  }

  /** Whether the cell lies in the paper's region. Unequal bands count with their mean width. */
  boolean covers(BandGeometry cell) {
    double width = 1 - cell.gap().over(cell.cellWidth()).toDouble();
    double gap = cell.gap().over(cell.height()).toDouble();
    return suitsHeight(cell)
        && switch (this) {
          case TALL_LARGE -> width * SLACK >= 0.46;
          case TALL_SMALL -> width <= 0.56 * SLACK;
          case SHALLOW_LARGE -> gap <= 0.72 * SLACK;
          case SHALLOW_SMALL -> gap * SLACK >= 0.64;
        };
  }

  /** The approximate G; zero or negative where the form has no meaning. */
  Real shapeFactor(BandGeometry cell) {
    Real pi = cell.backend().pi();
    Real quarter = pi.over(cell.cellWidth().times(4));
    return switch (this) {
      case TALL_LARGE -> quarter.times(cell.gap()).over(2).log().times(-2).over(pi);
      case TALL_SMALL ->
          pi.negate()
              .over(quarter.square().times(cell.halfWidthA()).times(cell.halfWidthB()).log());
      case SHALLOW_LARGE -> shallowLarge(cell);
      case SHALLOW_SMALL -> shallowSmall(cell);
    };
  }

  /** The signed relative error of this form's G. */
  Real error(BandGeometry cell, Real exact) {
    Real approximate = shapeFactor(cell);
    Real pi = cell.backend().pi();
    Real gap = cell.gap();
    Real overGap = decay(cell, gap);
    if (this != SHALLOW_SMALL || overGap.square().compareTo(cell.backend().epsilon()) > 0) {
      return approximate.minus(exact).over(exact);
    }
    // The error is of order exp(−πg/H), which a subtraction would lose at any precision. These are
    // the terms of that order in the logarithm of the nome of k′, all of which the form drops.
    Real a = cell.halfWidthA();
    Real b = cell.halfWidthB();
    Real width = cell.cellWidth();
    Real edges = decay(cell, a.plus(gap)).plus(decay(cell, b.plus(gap)));
    Real images = decay(cell, width.plus(a)).plus(decay(cell, width.plus(b)));
    Real dropped = overGap.times(bands(cell)).over(2).plus(edges.plus(images).times(2));
    return dropped.times(approximate).over(pi.times(-2));
  }

  private static Real shallowLarge(BandGeometry cell) {
    Real pi = cell.backend().pi();
    Real rate = pi.over(cell.height().times(4));
    Real roof = rate.times(cell.cellWidth()).minus(cell.backend().of(2).log().over(2));
    if (roof.signum() <= 0) {
      return cell.backend().of(0);
    }
    return tanh(roof).times(4).over(tanh(rate.times(cell.gap()))).log().times(2).over(pi);
  }

  /** With the growth of each sinh taken out, so that nothing overflows or cancels. */
  private static Real shallowSmall(BandGeometry cell) {
    Real pi = cell.backend().pi();
    return pi.times(2)
        .over(pi.times(cell.gap()).over(cell.height()).minus(bands(cell).over(16).log()));
  }

  /** ((1 − exp(−πa/H)) (1 − exp(−πb/H)))². */
  private static Real bands(BandGeometry cell) {
    Real rate = cell.backend().pi().over(cell.height()).negate();
    return rate.times(cell.halfWidthA())
        .expm1()
        .times(rate.times(cell.halfWidthB()).expm1())
        .square();
  }

  private static Real decay(BandGeometry cell, Real distance) {
    return cell.backend().pi().times(distance).over(cell.height()).negate().exp();
  }

  private static Real tanh(Real x) {
    Real fall = x.times(-2).expm1();
    return fall.negate().over(fall.plus(2));
  }
}
