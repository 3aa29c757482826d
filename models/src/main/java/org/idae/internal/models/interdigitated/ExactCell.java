package org.idae.internal.models.interdigitated;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.idae.api.elliptic.Real;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.CurrentDensity;
import org.idae.api.model.Electrostatics;
import org.idae.api.model.Mode;
import org.idae.api.model.Reading;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Dimension;
import org.idae.internal.models.BandGeometry;
import org.idae.internal.models.EndEffects;
import org.idae.internal.models.numeric.MeshResponse;
import org.jspecify.annotations.Nullable;

/** One solved cell. Everything but the shape factor is computed when it is asked for. */
final class ExactCell implements SolvedCell {
  /**
   * Past this ratio of W to the smallest length, a mesh gives the response sooner than the floor's
   * modes do: its work grows with the ratio's logarithm, and theirs with its square.
   */
  private static final double LARGEST_MODAL_ASPECT = 150;

  private final BandGeometry geometry;
  private final Real shapeFactor;
  private volatile @Nullable Real meanXi;
  private volatile @Nullable Electrostatics electrostatics;

  ExactCell(BandGeometry geometry) {
    this.geometry = geometry;
    this.shapeFactor = shapeFactorUnder(geometry.height());
  }

  private Real shapeFactorUnder(Real height) {
    return CellModulus.shapeFactor(
        geometry.halfWidthA(), geometry.halfWidthB(), geometry.gap(), height);
  }

  @Override
  public Real shapeFactor() {
    return shapeFactor;
  }

  @Override
  public Optional<Real> length() {
    return geometry.length();
  }

  @Override
  public Optional<Real> bands() {
    return geometry.pairs();
  }

  @Override
  public Optional<Real> meanXi() {
    Real mean = meanXi;
    if (mean == null) {
      mean = MeanConcentration.of(geometry);
      meanXi = mean;
    }
    return Optional.of(mean);
  }

  @Override
  public Optional<Response> response(int detail) {
    Real smallest =
        geometry.halfWidthA().min(geometry.halfWidthB()).min(geometry.gap()).min(geometry.height());
    boolean extreme = geometry.cellWidth().over(smallest).toDouble() > LARGEST_MODAL_ASPECT;
    return Optional.of(
        extreme ? MeshResponse.of(geometry, detail) : new FloorResponse(geometry, detail));
  }

  @Override
  public Optional<Electrostatics> electrostatics() {
    Electrostatics bands = electrostatics;
    if (bands == null) {
      bands = new FloorElectrostatics(geometry);
      electrostatics = bands;
    }
    return Optional.of(bands);
  }

  @Override
  public Optional<ConcentrationField> field() {
    return Optional.of(new ExactField(new UnitCell(geometry)));
  }

  @Override
  public Optional<CurrentDensity> density() {
    return Optional.of(new ExactDensity(new UnitCell(geometry)));
  }

  @Override
  public List<Reading> readings() {
    Real open = shapeFactorUnder(geometry.backend().of(Double.POSITIVE_INFINITY));
    Real share = shapeFactor.over(open).min(geometry.backend().of(1));
    return List.of(
        new Reading("open_cell_share", "Share of the open-cell current", Dimension.NUMBER, share));
  }

  @Override
  public List<String> assumptions(Mode mode) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "An endless array of flat bands and a reversible couple; for thick bands or slow kinetics"
            + " use `model: numeric`.");
    boolean wholeChip = geometry.pairs().isPresent() && geometry.length().isPresent();
    if (!geometry.height().isFinite() && wholeChip) {
      notes.add(
          "A real chip under a drop also exchanges with the bulk, so its generator carries more than"
              + " this and its collector less. `model: open-drop`, which takes no height,"
              + " gives both currents, the"
              + " collection efficiency and the amplification.");
    } else if (mode == Mode.BIPOTENTIOSTAT
        && geometry.height().compareTo(geometry.cellWidth()) > 0) {
      notes.add(
          "The cell is taller than the band spacing, so a real array also exchanges with the bulk:"
              + " with an external counter electrode, collection is below 100 %.");
    }
    notes.addAll(new EndEffects(geometry).notes());
    return List.copyOf(notes);
  }

  @Override
  public List<String> warnings() {
    return new EndEffects(geometry).warnings(true);
  }
}
