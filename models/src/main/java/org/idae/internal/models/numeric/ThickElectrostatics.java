package org.idae.internal.models.numeric;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.idae.api.model.Electrostatics;
import org.idae.api.model.Section;
import org.idae.internal.api.Phasor;
import org.idae.internal.models.BandGeometry;
import org.idae.internal.models.LayeredSide;
import org.idae.internal.models.interdigitated.FloorElectrostatics;

/**
 * The electric field of an endless array of thick bands: spectral elements along the floor, and
 * exact solutions across the layers. The mesh follows from the lengths and the tolerance alone, so
 * a result is smooth in the permittivities.
 */
final class ThickElectrostatics implements Electrostatics {
  /** Each level of the scheme divides the error by about this. */
  private static final double GAIN = 5;

  private static final int FIRST_LEVEL = 4;
  private static final int LAST_LEVEL = 10;

  /**
   * The mesh follows a thin layer down to this many levels below the bands' own smallest length.
   */
  private static final int MOST_THINNING = 6;

  private static final double ROUNDING = 1e-9;

  private final BandGeometry geometry;
  private final Layout layout;
  private final int level;
  private final Map<SpectralScheme, SlotModes> meshes = new ConcurrentHashMap<>();

  private ThickElectrostatics(Problem problem) {
    geometry = problem.geometry();
    layout = problem.layout();
    int wanted = (int) Math.ceil(-Math.log(problem.tolerance()) / Math.log(GAIN)) - 1;
    level = Math.max(FIRST_LEVEL, Math.min(LAST_LEVEL, wanted));
  }

  /** The field of an endless array, whose flat bands need no mesh. */
  static Optional<Electrostatics> of(Problem problem) {
    if (problem.layout().isFinite()) {
      return Optional.empty();
    }
    return Optional.of(
        problem.layout().thickness() == 0
            ? new FloorElectrostatics(problem.geometry())
            : new ThickElectrostatics(problem));
  }

  @Override
  public Section section() {
    Section flat = geometry.section();
    return new Section(
        flat.width(),
        flat.height(),
        flat.bands().stream()
            .map(
                band ->
                    new Section.Band(band.isA(), band.left(), band.right(), 0, layout.thickness()))
            .toList());
  }

  @Override
  public StackField solve(List<Layer> above, List<Layer> below) {
    return new MeshedField(List.copyOf(above), List.copyOf(below));
  }

  private SlotCharge charge(int atLevel, List<Layer> above, List<Layer> below) {
    SpectralScheme scheme = new SpectralScheme(atLevel, smallestFeature(above, below));
    return new SlotCharge(
        meshes.computeIfAbsent(scheme, key -> new SlotModes(layout, key)), layout, above, below);
  }

  /** The nearest that an interface comes to a corner, in steps so that few meshes serve all. */
  private double smallestFeature(List<Layer> above, List<Layer> below) {
    double own =
        Math.min(
            Math.min(layout.halfA(), layout.halfB()),
            Math.min(layout.gap() / 2, layout.thickness()));
    double nearest = Math.min(own, below.get(0).thickness());
    double top = 0;
    for (Layer layer : above) {
      top += layer.thickness();
      double clearance = Math.abs(top - layout.thickness());
      nearest = Math.min(nearest, clearance > ROUNDING * top ? Math.min(top, clearance) : top);
    }
    return own
        / Math.pow(
            GAIN, Math.min(MOST_THINNING, Math.rint(Math.log(own / nearest) / Math.log(GAIN))));
  }

  private final class MeshedField implements StackField {
    private final List<Layer> above;
    private final List<Layer> below;
    private final Phasor capacitance;
    private final Lazy<Double> error;

    MeshedField(List<Layer> above, List<Layer> below) {
      this.above = above;
      this.below = below;
      Phasor fine = charge(level, above, below).capacitance();
      capacitance = fine;
      error =
          new Lazy<>(() -> fine.relativeDistance(charge(level - 1, above, below).capacitance()));
    }

    @Override
    public double capacitance() {
      return capacitance.re();
    }

    @Override
    public double loss() {
      return Math.max(0, -capacitance.im());
    }

    @Override
    public double errorEstimate() {
      return Math.max(ROUNDING, error.get());
    }

    @Override
    public double[][] potential(double[] x, double[] z) {
      return charge(
              level,
              new LayeredSide(above).lossless().layers(),
              new LayeredSide(below).lossless().layers())
          .potential(x, z);
    }
  }
}
