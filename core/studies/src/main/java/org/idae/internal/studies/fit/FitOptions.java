package org.idae.internal.studies.fit;

import java.util.List;
import java.util.Locale;

/**
 * What a fit may vary, and what it is to find.
 *
 * @param freeElectrons whether n in the wave's slope is fitted, and not taken from the case
 * @param baseline what is added to the wave
 * @param sign how the data's currents are signed
 * @param solveFor the keys of the parameters to derive; one at most can be
 */
public record FitOptions(
    boolean freeElectrons, Baseline baseline, Sign sign, List<String> solveFor) {

  /** The paper's fit: the case's n, no baseline, and nothing derived. */
  public static final FitOptions PLAIN = new FitOptions(false, Baseline.NONE, Sign.AUTO, List.of());

  /** A background current. */
  public enum Baseline {
    NONE,
    CONSTANT,
    SLOPING;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A sign convention. */
  public enum Sign {
    AUTO,
    ANODIC_POSITIVE,
    CATHODIC_POSITIVE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
