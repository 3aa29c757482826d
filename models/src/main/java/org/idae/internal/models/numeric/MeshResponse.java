package org.idae.internal.models.numeric;

import java.util.List;
import java.util.OptionalDouble;
import org.idae.api.model.Response;
import org.idae.internal.models.BandGeometry;

/** The response of a cell on one mesh. Nothing is solved until a patch or a matrix is asked for. */
public final class MeshResponse implements Response {
  private final Layout layout;
  private final BandGeometry geometry;
  private final Lazy<PatchedCell> cell;

  /** The response of an endless array of flat bands. */
  public static Response of(BandGeometry geometry, int detail) {
    Layout layout =
        new Layout(
            geometry.halfWidthA().toDouble(),
            geometry.halfWidthB().toDouble(),
            geometry.gap().toDouble(),
            geometry.height().toDouble(),
            0,
            0,
            1);
    return new MeshResponse(layout, geometry, detail);
  }

  MeshResponse(Layout layout, BandGeometry geometry, int detail) {
    this.layout = layout;
    this.geometry = geometry;
    cell = new Lazy<>(() -> new PatchedCell(layout, detail));
  }

  @Override
  public List<Patch> patches() {
    return cell.get().patches();
  }

  @Override
  public double[][] at(double gammaSquared) {
    return cell.get().at(gammaSquared);
  }

  @Override
  public double reach() {
    return Math.max(layout.pairs() * layout.width() + layout.lead(), layout.height());
  }

  /** Of a finite array's ends, only the bands' tips are left out. */
  @Override
  public OptionalDouble distanceToEnds() {
    return layout.isFinite()
        ? geometry.length().stream().mapToDouble(length -> length.toDouble() / 2).findAny()
        : geometry.distanceToEnds();
  }
}
