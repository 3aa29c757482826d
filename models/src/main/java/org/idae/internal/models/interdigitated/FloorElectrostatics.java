package org.idae.internal.models.interdigitated;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.idae.api.InputException;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Electrostatics;
import org.idae.api.model.Section;
import org.idae.api.units.Dimension;
import org.idae.internal.models.BandGeometry;
import org.idae.internal.models.LayeredSide;
import org.jspecify.annotations.Nullable;

/**
 * The electric field of an endless array of flat bands, by {@link FloorModes}. The number of terms
 * follows from the lengths alone, so a result is smooth in the permittivities.
 */
public final class FloorElectrostatics implements Electrostatics {
  /** The most that the band spacing may be of a gap or a band: the modes grow in proportion. */
  private static final int MOST_ASPECT = 2000;

  /**
   * The nearest edge or interface, at a distance d, leaves an error of about exp(−4n √(2d/a)) after
   * n Chebyshev terms. This many for each √(a/d) make that 1e-7.
   */
  private static final double TERMS_PER_ROOT = 2.83;

  private static final int FEWEST_TERMS = 3;
  private static final int MOST_TERMS = 120;

  /** The most products in one matrix, which is about a second's work. */
  private static final double MOST_WORK = 1e9;

  private static final double FADE = 60;

  private final BandGeometry geometry;
  private final double[] halves;
  private final double gap;
  private final double width;

  /** The modes that were used last. They are immutable, so a race only repeats the work. */
  private volatile @Nullable FloorModes kept;

  /** The field of a geometry's bands. */
  public FloorElectrostatics(BandGeometry geometry) {
    this.geometry = geometry;
    halves = new double[] {geometry.halfWidthA().toDouble(), geometry.halfWidthB().toDouble()};
    gap = geometry.gap().toDouble();
    width = halves[0] + gap + halves[1];
  }

  @Override
  public Section section() {
    return geometry.section();
  }

  @Override
  public Optional<Real> halfSpace() {
    Real open = geometry.backend().of(Double.POSITIVE_INFINITY);
    return Optional.of(
        CellModulus.shapeFactor(
            geometry.halfWidthA(), geometry.halfWidthB(), geometry.gap(), open));
  }

  @Override
  public StackField solve(List<Layer> above, List<Layer> below) {
    if (width > MOST_ASPECT * Math.min(gap, 2 * Math.min(halves[0], halves[1]))) {
      throw new InputException(
          "to solve for the field, the gap and each band must be at least 1/"
              + MOST_ASPECT
              + " of the band spacing, which is "
              + Dimension.LENGTH.format(width, 4));
    }
    double nearest = Math.min(gap, Math.min(above.get(0).thickness(), below.get(0).thickness()));
    double[] wanted = new double[2];
    Arrays.setAll(
        wanted, comb -> FEWEST_TERMS + TERMS_PER_ROOT * Math.sqrt(halves[comb] / nearest));
    int[] orders = affordable(wanted);
    FloorModes modes = kept;
    if (modes == null || modes.orders(0) != orders[0] || modes.orders(1) != orders[1]) {
      modes = new FloorModes(halves, gap, orders, FADE);
      kept = modes;
    }
    double shortfall = Math.max(1, Math.max(wanted[0] / orders[0], wanted[1] / orders[1]));
    return new FloorCharge(modes, width, new LayeredSide(above), new LayeredSide(below), shortfall);
  }

  private int[] affordable(double[] wanted) {
    int[] orders = new int[2];
    for (int most = MOST_TERMS; ; most = most * 4 / 5) {
      double modes = 0;
      for (int comb = 0; comb < 2; comb++) {
        orders[comb] = (int) Math.min(most, Math.ceil(wanted[comb]));
        modes = Math.max(modes, orders[comb] * width / halves[comb]);
      }
      double size = orders[0] + orders[1];
      if (modes * size * size / 2 < MOST_WORK) {
        return orders;
      }
    }
  }
}
