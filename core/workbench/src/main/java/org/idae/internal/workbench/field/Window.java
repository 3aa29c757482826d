package org.idae.internal.workbench.field;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.idae.api.model.Section;

/** The part of a section that a panel shows, from the floor up, in metres. */
record Window(Section section, double left, double right, double top) {
  /** Past this many edges the nodes are even, since no single edge can be seen. */
  private static final int MOST_EDGES = 600;

  double aspect() {
    return top / (right - left);
  }

  List<Section.Band> bands() {
    return section.bands().stream()
        .filter(band -> band.right() >= left && band.left() <= right && band.bottom() <= top)
        .toList();
  }

  /** About so many nodes in x, with one on each edge of a band and more beside it. */
  double[] columns(int count) {
    return nodes(
        left,
        right,
        bands().stream().flatMapToDouble(band -> DoubleStream.of(band.left(), band.right())),
        count);
  }

  double[] rows(int count) {
    return nodes(
        0,
        top,
        bands().stream().flatMapToDouble(band -> DoubleStream.of(band.bottom(), band.top())),
        count);
  }

  private static double[] nodes(double from, double to, DoubleStream edges, int count) {
    double margin = 1e-9 * (to - from);
    double[] inner =
        edges
            .filter(edge -> edge > from + margin && edge < to - margin)
            .sorted()
            .distinct()
            .toArray();
    if (inner.length > MOST_EDGES) {
      return IntStream.rangeClosed(0, 4 * MOST_EDGES)
          .mapToDouble(i -> from + (to - from) * i / (4 * MOST_EDGES))
          .toArray();
    }
    DoubleStream.Builder nodes = DoubleStream.builder();
    for (int part = 0; part <= inner.length; part++) {
      double start = part == 0 ? from : inner[part - 1];
      double length = (part == inner.length ? to : inner[part]) - start;
      int steps = (int) Math.max(4, count * (length / (to - from) + 0.3 / (inner.length + 1)));
      for (int step = 0; step < steps; step++) {
        nodes.add(start + length * (1 - Math.cos(Math.PI * step / steps)) / 2);
      }
    }
    return nodes.add(to).build().toArray();
  }
}
