package org.idae.internal.models.numeric;

import java.util.List;

/**
 * Spectral elements, refined until two levels agree to the tolerance. The finer gives the result
 * and their difference its error estimate, which errs on the safe side while each level at least
 * halves the error.
 */
final class Refinement implements Discretisation {
  /** Coarser levels may agree by chance. */
  private static final int FIRST_LEVEL = 3;

  private static final int LAST_LEVEL = 16;

  /** Keeps a solution within seconds and a small heap. */
  private static final int MOST_NODES = 150_000;

  /** No agreement of two levels shows an error to be less than this. */
  private static final double ROUNDING = 1e-12;

  /** The field converges more slowly than the conductances, so it takes more levels. */
  private static final int FIELD_LEVELS = 3;

  private final Layout layout;
  private final int level;
  private final MeshedCell coarse;
  private final MeshedCell fine;
  private final Lazy<MeshedCell> forField = new Lazy<>(this::meshForField);

  /** Refines until the tolerance is met at every probe, or the mesh is as fine as it can be. */
  static Refinement to(double tolerance, Layout layout, List<Kappas> probes) {
    MeshedCell coarse = new MeshedCell(layout, scheme(layout, FIRST_LEVEL), false);
    List<Conductances> before = results(coarse, probes);
    for (int level = FIRST_LEVEL + 1; ; level++) {
      MeshedCell fine = new MeshedCell(layout, scheme(layout, level), false);
      List<Conductances> after = results(fine, probes);
      double change = 0;
      for (int i = 0; i < probes.size(); i++) {
        change = Math.max(change, before.get(i).distanceTo(after.get(i)));
      }
      if (change <= Math.max(tolerance, ROUNDING) || !affordable(layout, level + 1)) {
        return new Refinement(layout, level, coarse, fine);
      }
      coarse = fine;
      before = after;
    }
  }

  private Refinement(Layout layout, int level, MeshedCell coarse, MeshedCell fine) {
    this.layout = layout;
    this.level = level;
    this.coarse = coarse;
    this.fine = fine;
  }

  private static List<Conductances> results(MeshedCell cell, List<Kappas> probes) {
    return probes.stream().map(cell::conductances).toList();
  }

  private static Scheme scheme(Layout layout, int level) {
    return new SpectralScheme(level, layout.smallestFeature());
  }

  private static boolean affordable(Layout layout, int level) {
    return level <= LAST_LEVEL && MeshedCell.nodes(layout, scheme(layout, level)) <= MOST_NODES;
  }

  private MeshedCell meshForField() {
    int finest = level;
    while (finest < level + FIELD_LEVELS && affordable(layout, finest + 1)) {
      finest++;
    }
    return new MeshedCell(layout, scheme(layout, finest), true);
  }

  @Override
  public MeshedCell cell() {
    return fine;
  }

  @Override
  public double error(Kappas kappas) {
    return Math.max(ROUNDING, coarse.conductances(kappas).distanceTo(fine.conductances(kappas)));
  }

  @Override
  public MeshedCell forField() {
    return forField.get();
  }

  @Override
  public String mend() {
    return affordable(layout, level + 1)
        ? "a smaller `tolerance` refines the mesh, but no estimate goes below 1e-12"
        : "the mesh is as fine as it can be";
  }

  @Override
  public String description() {
    return "Solved in double precision by spectral elements of degree up to " + (level + 1) + ".";
  }
}
