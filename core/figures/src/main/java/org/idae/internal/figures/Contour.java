package org.idae.internal.figures;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The lines along which a surface has one value, by marching squares. */
final class Contour {
  private final ValueGrid surface;
  private final double level;
  private final double[] across;
  private final double[] down;

  /**
   * The grid edges that each crossed edge is joined to. Edge 2n runs in x from node n, 2n + 1 in y.
   */
  private final Map<Integer, List<Integer>> links = new LinkedHashMap<>();

  private Contour(ValueGrid surface, double level, Viewport view) {
    this.surface = surface;
    this.level = level;
    across = Arrays.stream(surface.x).map(view::across).toArray();
    down = Arrays.stream(surface.y).map(view::down).toArray();
  }

  /** Each line as its points on the page. */
  static List<List<Point2D>> trace(ValueGrid surface, double level, Viewport view) {
    Contour contour = new Contour(surface, level, view);
    for (int j = 0; j + 1 < surface.y.length; j++) {
      for (int i = 0; i + 1 < surface.x.length; i++) {
        contour.cross(i, j);
      }
    }
    List<List<Point2D>> lines = new ArrayList<>();
    // Open lines are followed from an end; what then remains is loops.
    for (int neighbours = 1; neighbours <= 2; neighbours++) {
      for (Map.Entry<Integer, List<Integer>> edge : contour.links.entrySet()) {
        if (edge.getValue().size() == neighbours) {
          lines.add(contour.follow(edge.getKey()));
        }
      }
    }
    return lines;
  }

  private void cross(int i, int j) {
    double[] lower = surface.rows[j];
    double[] upper = surface.rows[j + 1];
    boolean first = lower[i] > level;
    if (first == (lower[i + 1] > level)
        && first == (upper[i] > level)
        && first == (upper[i + 1] > level)) {
      return;
    }
    double[] corners = {lower[i], lower[i + 1], upper[i + 1], upper[i]};
    double mean = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
    if (!Double.isFinite(mean + across[i] + down[j])) {
      return;
    }
    int node = j * across.length + i;
    int[] edges = {2 * node, 2 * node + 3, 2 * (node + across.length), 2 * node + 1};
    List<Integer> crossed = new ArrayList<>();
    // At a saddle, the value at the centre decides which corners are cut off.
    int start = first == (mean > level) ? 0 : 1;
    for (int side = start; side < start + 4; side++) {
      if ((corners[side % 4] > level) != (corners[(side + 1) % 4] > level)) {
        crossed.add(edges[side % 4]);
      }
    }
    for (int k = 0; k < crossed.size(); k++) {
      links.computeIfAbsent(crossed.get(k), edge -> new ArrayList<>()).add(crossed.get(k ^ 1));
    }
  }

  private List<Point2D> follow(Integer start) {
    List<Point2D> line = new ArrayList<>(List.of(point(start)));
    Integer edge = start;
    List<Integer> onward = links.get(edge);
    while (onward != null && !onward.isEmpty()) {
      Integer next = onward.remove(0);
      onward = links.get(next);
      if (onward != null) {
        onward.remove(edge);
      }
      edge = next;
      line.add(point(edge));
    }
    return line;
  }

  private Point2D point(int edge) {
    int i = edge / 2 % across.length;
    int j = edge / 2 / across.length;
    int nextI = i + 1 - edge % 2;
    int nextJ = j + edge % 2;
    double part = (level - surface.rows[j][i]) / (surface.rows[nextJ][nextI] - surface.rows[j][i]);
    return new Point2D.Double(
        across[i] + part * (across[nextI] - across[i]), down[j] + part * (down[nextJ] - down[j]));
  }
}
