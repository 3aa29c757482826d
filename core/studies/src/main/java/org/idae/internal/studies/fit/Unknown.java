package org.idae.internal.studies.fit;

/**
 * What a regression can vary. The current is size × wave + offset + slope × potential ± charging.
 */
enum Unknown {
  /** The wave's height with a bipotentiostat, and otherwise its anodic plateau. */
  SIZE(0, Double.POSITIVE_INFINITY),
  OFFSET(0, Double.POSITIVE_INFINITY),
  SLOPE(0, Double.POSITIVE_INFINITY),
  CHARGING(0, Double.POSITIVE_INFINITY),
  /** By how much both plateaus exceed those that the case gives, as a share of the size. */
  FOOT(1e-2, 1e3),
  /** The half-wave potential of a reversible wave, and the formal potential of a slow one. */
  POSITION(1e-6, 200),
  LOG_ELECTRONS(1e-5, 6),
  /** ln(D_O c_O / D_R c_R) in the bulk. */
  LOG_RATIO(1e-5, 9),
  /** ln(ξ̄ / (1 − ξ̄)), which is zero for bands of equal width. */
  LOG_ASYMMETRY(1e-5, 4),
  /** The logarithm of the standard rate constant in m/s. */
  LOG_RATE(1e-3, 40);

  /** The step of a numerical derivative; zero for a current, whose scale is that of the data. */
  final double step;

  /** Data that are no wave would drive it beyond this size. */
  final double reach;

  Unknown(double step, double reach) {
    this.step = step;
    this.reach = reach;
  }

  /** Whether it only scales the wave or adds to it. */
  boolean isLinear() {
    return step == 0;
  }
}
