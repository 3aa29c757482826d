package org.idae.internal.models.numeric;

import static org.idae.internal.models.numeric.ConductanceGraph.A;
import static org.idae.internal.models.numeric.ConductanceGraph.B;
import static org.idae.internal.models.numeric.ConductanceGraph.BULK;
import static org.idae.internal.models.numeric.ConductanceGraph.TERMINALS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.idae.api.InputException;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.Mesh;
import org.idae.api.model.Section;
import org.idae.api.model.Section.Band;
import org.idae.api.model.Weights;
import org.idae.internal.api.Interruption;
import org.idae.internal.models.numeric.ElementRow.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The field of the unit cell, or of a whole finite array. A strip's values are recovered only when
 * a point falls in it, so a long array takes no more memory than a short one.
 */
final class MeshField implements ConcentrationField {
  /** The section lists every band. */
  private static final int MOST_PAIRS = 100_000;

  /** How many values the remembered profiles of one weight may hold. */
  private static final int REMEMBERED_VALUES = 4_000_000;

  /** A point this little inside a band, relative to the section, is on its surface. */
  private static final double ROUNDING = 1e-14;

  private final Layout layout;
  private final MeshedCell cell;
  private final Span span;
  private final Section section;
  private final ElementRow heights;
  private final Weight xi = new Weight(B);
  private final Weight bulk = new Weight(BULK);

  MeshField(Layout layout, MeshedCell cell, Kappas kappas, EllipticBackend backend) {
    if (layout.pairs() > MOST_PAIRS) {
      throw new InputException(
          "pairs", "is above the limit of 100,000 for the field of a finite array; give fewer");
    }
    this.layout = layout;
    this.cell = cell;
    span = cell.span(kappas);
    section = new Section(backend.of(width(layout)), backend.of(layout.height()), bands(layout));
    heights = cell.between().z();
  }

  private static double width(Layout layout) {
    return layout.isFinite()
        ? 2 * layout.lead() + 2 * layout.pairs() * layout.width() - layout.gap()
        : layout.width();
  }

  private static List<Band> bands(Layout layout) {
    double top = layout.thickness();
    if (!layout.isFinite()) {
      return List.of(
          new Band(true, 0, layout.halfA(), 0, top),
          new Band(false, layout.halfA() + layout.gap(), layout.width(), 0, top));
    }
    List<Band> bands = new ArrayList<>();
    for (int i = 0; i < 2 * layout.pairs(); i++) {
      double middle = layout.lead() + layout.halfA() + i * layout.width();
      double half = i % 2 == 0 ? layout.halfA() : layout.halfB();
      bands.add(new Band(i % 2 == 0, middle - half, middle + half, 0, top));
    }
    return bands;
  }

  @Override
  public Section section() {
    return section;
  }

  @Override
  public Real xi(Real x, Real z) {
    return xi.at(x, z);
  }

  @Override
  public Weights weights(Real x, Real z) {
    return Weights.of(xi.at(x, z), layout.isFinite() ? bulk.at(x, z) : x.backend().of(0));
  }

  @Override
  public double[][] grid(double[] x, double[] z) {
    EllipticBackend backend = section.width().backend();
    Real zero = backend.of(0);
    double[] levels = new double[z.length];
    Arrays.setAll(levels, j -> section.locate(zero, backend.of(z[j])).im().toDouble());
    Sample[] samples = Arrays.stream(levels).mapToObj(heights::sample).toArray(Sample[]::new);
    double width = width(layout);
    double[][] rows = new double[z.length][x.length];
    for (int i = 0; i < x.length; i++) {
      Interruption.check();
      boolean inside = x[i] >= 0 && x[i] <= width;
      Profile profile =
          xi.profile(inside ? x[i] : section.locate(backend.of(x[i]), zero).re().toDouble());
      for (int j = 0; j < z.length; j++) {
        rows[j][i] = profile.at(levels[j], samples[j]);
      }
    }
    return rows;
  }

  /** Only the unit cell's mesh is shown. That of a finite array repeats it. */
  @Override
  public Optional<Mesh> mesh() {
    if (layout.isFinite()) {
      return Optional.empty();
    }
    double top = Math.min(layout.height(), layout.thickness() + layout.headroom());
    return Optional.of(new Mesh(cell.between().x().lines(layout.width()), heights.lines(top)));
  }

  private Place place(double x) {
    if (!layout.isFinite()) {
      return new Place(0, cell.between(), x);
    }
    double fromFirst = x - layout.lead() - layout.halfA();
    if (fromFirst < 0) {
      return new Place(0, cell.end(A), -fromFirst);
    }
    long last = 2 * layout.pairs() - 1;
    long passed = Math.min((long) (fromFirst / layout.width()), last);
    double rest = fromFirst - passed * layout.width();
    if (passed == last) {
      return new Place(last + 1, cell.end(B), rest);
    }
    return new Place(passed + 1, cell.between(), passed % 2 == 0 ? rest : layout.width() - rest);
  }

  /** A strip, counted from the left, and a position along its own axis. */
  private record Place(long index, Strip strip, double position) {}

  /** The field that is 1 on one terminal and 0 on the others. */
  private final class Weight {
    private final int terminal;
    private final Map<Double, Profile> profiles = new ConcurrentHashMap<>();
    private long lastStrip = -1;
    private double @Nullable [] lastValues;

    Weight(int terminal) {
      this.terminal = terminal;
    }

    Real at(Real x, Real z) {
      Complex point = section.locate(x, z);
      double level = point.im().toDouble();
      return x.backend().of(profile(point.re().toDouble()).at(level, heights.sample(level)));
    }

    /** Grids are asked for row by row, so the same x comes back again and again. */
    Profile profile(double x) {
      Profile profile = profiles.get(x);
      if (profile == null) {
        if (profiles.size() * heights.nodes() > REMEMBERED_VALUES) {
          profiles.clear();
        }
        profile = interpolate(place(x));
        profiles.put(x, profile);
      }
      return profile;
    }

    private Profile interpolate(Place place) {
      double[] values = valuesIn(place.index);
      Sample across = place.strip.x().sample(place.position);
      double[] column = new double[heights.nodes()];
      Arrays.setAll(column, j -> across.of(values, TERMINALS + j, column.length));
      int comb = place.strip.bandAt(place.position, ROUNDING * width(layout));
      double solidBelow =
          layout.headroom() == 0 ? Double.POSITIVE_INFINITY : layout.thickness() * (1 - ROUNDING);
      return new Profile(column, comb == BULK ? 0 : solidBelow, comb == terminal ? 1 : 0);
    }

    private synchronized double[] valuesIn(long strip) {
      if (lastValues == null || strip != lastStrip) {
        double[] terminals = new double[TERMINALS];
        terminals[terminal] = 1;
        lastValues = span.valuesIn(strip, terminals);
        lastStrip = strip;
      }
      return lastValues;
    }
  }

  /** A weight along one vertical line. */
  private static final class Profile {
    private final double[] values;
    private final double solidBelow;
    private final double inBand;

    Profile(double[] values, double solidBelow, double inBand) {
      this.values = values;
      this.solidBelow = solidBelow;
      this.inBand = inBand;
    }

    /** A polynomial may overshoot where the true weight, which lies from 0 to 1, is flat. */
    double at(double z, Sample sample) {
      return z < solidBelow ? inBand : Math.max(0, Math.min(sample.of(values, 0, 1), 1));
    }
  }
}
