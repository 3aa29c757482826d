package org.idae.internal.studies.fit;

import static org.idae.api.units.Dimension.CURRENT;

/**
 * The plateaus of a fitted wave that a report names.
 *
 * @param anodic whether "the plateau" is the one at positive potentials, as it is if there are two
 * @param two whether the cathodic one is named besides
 * @param worksAnodic whether the generator works on the anodic one, where efficiency is taken
 */
record Plateaus(boolean anodic, boolean two, boolean worksAnodic) {
  /**
   * Below this share of the height, the current at a wave's foot does not make it a second plateau.
   */
  static final double SECOND = 0.05;

  /** Below this share, an unexpected second plateau may as well be a background current. */
  static final double BEYOND_DOUBT = 0.2;

  /** A foot below this share of the height is as good as none. */
  static final double NO_FOOT = 1e-3;

  /** The share of the height by which the data's zero may miss the case's. */
  private static final double MISPLACED = 0.03;

  /** Those of a cell with no external counter electrode. */
  static final Plateaus CLOSED = new Plateaus(true, true, true);

  /** Those of a bipotentiostat's wave. */
  static Plateaus of(Regression fit, StatedCell stated) {
    double upper = Math.abs(fit.shape().limit(fit.best(), true));
    double lower = Math.abs(fit.shape().limit(fit.best(), false));
    boolean anodic = upper >= SECOND;
    boolean expected = stated.maySplit() && lower >= NO_FOOT;
    boolean two = anodic && (lower >= SECOND || expected);
    boolean byDefault = stated.hasSpecies() && !stated.hasCollectorPotential();
    boolean works = byDefault ? fit.branch().anodic() : upper >= lower * (1 - 1e-6);
    return new Plateaus(anodic, two, two ? works : anodic);
  }

  /** Says where a second plateau and a background current may have been taken for each other. */
  void explain(Regression fit, StatedCell stated, FitLog log) {
    double size = fit.best().get(Unknown.SIZE);
    if (fit.free().contains(Unknown.FOOT)) {
      double lesser =
          Math.min(Math.abs(fit.plateau(true).value()), Math.abs(fit.plateau(false).value()));
      if (stated.placesZero() && fit.estimate(Unknown.FOOT).differsFrom(0, MISPLACED)) {
        double shift = size * fit.best().get(Unknown.FOOT);
        log.warn(
            "The wave runs from %s to %s, but the case would have it from %s to %s. Check conc-ox,"
                + " conc-red and collector-potential; if the data have a background current, try"
                + " `baseline: constant`.",
            CURRENT.format(fit.plateau(false).value(), 3),
            CURRENT.format(fit.plateau(true).value(), 3),
            CURRENT.format(rounded(fit.plateau(false).value() - shift, size), 3),
            CURRENT.format(rounded(fit.plateau(true).value() - shift, size), 3));
      } else if (two && !stated.maySplit() && lesser < BEYOND_DOUBT * Math.abs(size)) {
        log.warn(
            "The current of %s at the wave's foot is taken as a second plateau, as when both species"
                + " are present. If it is a background current, try `baseline: constant`.",
            CURRENT.format(fit.plateau(!worksAnodic).value(), 3));
      } else if (two) {
        log.note(
            "The wave has an anodic and a cathodic plateau, as when both species are present.");
      }
    } else if (fit.free().contains(Unknown.OFFSET) && !stated.placesZero()) {
      double foot = fit.best().get(Unknown.OFFSET);
      foot += fit.best().get(Unknown.SLOPE) * fit.best().get(Unknown.POSITION);
      if (-foot / size > BEYOND_DOUBT / 2 && -foot / size < 1) {
        log.warn(
            "The baseline of %s may be a second plateau. If both species are present, the plateau"
                + " given is the height of the whole wave: fit with `baseline: none`, or give the"
                + " geometry, conc-ox and conc-red.",
            CURRENT.format(foot, 3));
      }
    }
  }

  private static double rounded(double current, double size) {
    return Math.abs(current) < NO_FOOT * Math.abs(size) ? 0 : current;
  }
}
