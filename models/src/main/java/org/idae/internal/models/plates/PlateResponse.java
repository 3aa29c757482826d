package org.idae.internal.models.plates;

import java.util.List;
import java.util.OptionalDouble;
import org.idae.api.model.Response;

/** Diffusion across a slab: u = sinh γ(gap − z)/sinh γ gap from the floor, and its mirror image. */
record PlateResponse(double width, double gap, double toEnds) implements Response {
  @Override
  public List<Patch> patches() {
    return List.of(new Patch(true, width), new Patch(false, width));
  }

  @Override
  public double[][] at(double gammaSquared) {
    double x = Math.sqrt(gammaSquared) * gap;
    double own = width / gap * (x == 0 ? 1 : x / Math.tanh(x));
    double across = -width / gap * (x == 0 ? 1 : x / Math.sinh(x));
    return new double[][] {{own, across}, {across, own}};
  }

  @Override
  public double reach() {
    return gap;
  }

  @Override
  public OptionalDouble distanceToEnds() {
    return OptionalDouble.of(toEnds);
  }
}
