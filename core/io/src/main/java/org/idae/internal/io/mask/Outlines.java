package org.idae.internal.io.mask;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.idae.internal.io.mask.MaskLayout.Comb;
import org.idae.internal.io.mask.MaskLayout.Patch;

/**
 * The metal as polygons. A comb is one, unless it has too many corners; its further bands then come
 * in groups, each on a strip that lies within the bus bar. They overlap it because some readers
 * fail to join polygons that only touch.
 */
public final class Outlines {
  /** These make 4012 corners. GDSII allows 8190, and readers of signed record lengths 4094. */
  private static final int MOST_BANDS = 1000;

  /** A corner, in nanometres. */
  record Corner(long x, long y) {}

  private Outlines() {}

  /** The number of polygons of both combs. */
  public static int count(MaskLayout mask) {
    return 2 * ((mask.pairs() + MOST_BANDS - 1) / MOST_BANDS);
  }

  /** Each polygon's corners in order, with none twice. */
  static List<List<Corner>> of(MaskLayout mask, Comb comb) {
    List<List<Corner>> polygons = new ArrayList<>();
    Patch bus = mask.bus(comb);
    for (int first = 0; first < mask.pairs(); first += MOST_BANDS) {
      List<Patch> bands =
          IntStream.range(first, Math.min(mask.pairs(), first + MOST_BANDS))
              .mapToObj(i -> mask.band(comb, i))
              .toList();
      Patch strip =
          new Patch(
              bands.get(0).left(), bus.bottom(), bands.get(bands.size() - 1).right(), bus.top());
      polygons.add(around(bands, first == 0 ? mask.wiring(comb) : List.of(strip), comb == Comb.A));
    }
    return polygons;
  }

  /** Along the bands, out along the right of the wiring, and back along its left. */
  private static List<Corner> around(List<Patch> bands, List<Patch> wiring, boolean upwards) {
    ToLongFunction<Patch> front = upwards ? Patch::top : Patch::bottom;
    ToLongFunction<Patch> back = upwards ? Patch::bottom : Patch::top;
    List<Corner> path = new ArrayList<>();
    for (Patch band : bands) {
      side(path, band.left(), back.applyAsLong(band), front.applyAsLong(band));
      side(path, band.right(), front.applyAsLong(band), back.applyAsLong(band));
    }
    for (Patch part : wiring) {
      side(path, part.right(), front.applyAsLong(part), back.applyAsLong(part));
    }
    for (int i = wiring.size() - 1; i >= 0; i--) {
      Patch part = wiring.get(i);
      side(path, part.left(), back.applyAsLong(part), front.applyAsLong(part));
    }
    if (path.get(0).equals(path.get(path.size() - 1))) {
      return path.subList(1, path.size() - 1);
    }
    return path;
  }

  /** Adds an upright side, or lengthens the last one if this continues it. */
  private static void side(List<Corner> path, long x, long from, long to) {
    Corner start = new Corner(x, from);
    if (!path.isEmpty() && path.get(path.size() - 1).equals(start)) {
      path.remove(path.size() - 1);
    } else {
      path.add(start);
    }
    path.add(new Corner(x, to));
  }
}
