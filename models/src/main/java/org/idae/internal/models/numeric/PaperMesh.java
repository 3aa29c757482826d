package org.idae.internal.models.numeric;

import java.util.List;
import java.util.Locale;
import org.idae.api.InputException;

/**
 * Finite volumes on one exponential mesh, as in the paper. One mesh cannot show its own error, so
 * that is measured against refined spectral elements.
 */
final class PaperMesh implements Discretisation {
  private static final int MOST_CELLS = 160_000;
  private static final int MOST_ALONG_AXIS = 1_000;
  private static final double REFERENCE_TOLERANCE = 2e-5;

  private final MeshedCell cell;
  private final Lazy<MeshedCell> forField;
  private final Lazy<Refinement> reference;
  private final String size;

  /**
   * Meshes a cell.
   *
   * @throws InputException if the mesh is too large to solve
   */
  PaperMesh(Layout layout, ExponentialScheme scheme, List<Kappas> probes) {
    double bands = scheme.cells(layout.halfA()) + scheme.cells(layout.halfB());
    double across = bands + 2 * scheme.cells(layout.gap() / 2);
    double up = scheme.cells(layout.thickness()) + scheme.cells(layout.headroom());
    double ends = layout.isFinite() ? bands + 2 * scheme.cells(layout.lead()) : 0;
    size = String.format(Locale.ROOT, "%.0f × %.0f cells", across, up);
    if (Math.max(across + ends, up) > MOST_ALONG_AXIS || (across + ends) * up > MOST_CELLS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "a mesh of %.0f × %.0f cells is above the limit of %,d cells, and of %,d along one"
                  + " axis; raise `smallest-cell` or `growth`, or leave both out to refine to a"
                  + " `tolerance`",
              across + ends,
              up,
              MOST_CELLS,
              MOST_ALONG_AXIS));
    }
    cell = new MeshedCell(layout, scheme, false);
    forField = new Lazy<>(() -> new MeshedCell(layout, scheme, true));
    reference = new Lazy<>(() -> Refinement.to(REFERENCE_TOLERANCE, layout, probes));
  }

  @Override
  public MeshedCell cell() {
    return cell;
  }

  @Override
  public double error(Kappas kappas) {
    Refinement refined = reference.get();
    Conductances better = refined.cell().conductances(kappas);
    return cell.conductances(kappas).distanceTo(better) + refined.error(kappas);
  }

  @Override
  public MeshedCell forField() {
    return forField.get();
  }

  @Override
  public String mend() {
    return "lower `smallest-cell` and `growth`, or leave both out to have the mesh refined";
  }

  @Override
  public String description() {
    return "Solved in double precision by finite volumes, on an exponential mesh of "
        + size
        + " from the middle of one band to the middle of the next.";
  }
}
