package org.idae.internal.models.numeric;

import static org.idae.internal.models.numeric.ConductanceGraph.A;
import static org.idae.internal.models.numeric.ConductanceGraph.B;
import static org.idae.internal.models.numeric.ConductanceGraph.BULK;
import static org.idae.internal.models.numeric.ConductanceGraph.TERMINALS;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The mesh of a slice of the cell, from floor to roof. It begins in the middle of a band, and ends
 * in the middle of the next band or at the bulk. Its nodes are numbered after the terminals, column
 * by column.
 */
final class Strip {
  /** The height of an open cell, in widths: the mesh is then nothing beside the rest. */
  private static final double OPEN_HEIGHT = 1e30;

  private final Layout layout;
  private final ElementRow x;
  private final ElementRow z;
  private final int leftComb;
  private final boolean endsInBulk;
  private final int smoothDegree;

  /** The columns of elements that have no band under them run from this one. */
  private final int firstBare;

  /** They stop before this one. */
  private final int endOfBare;

  /** How many rows of elements a band fills. */
  private final int bandRows;

  /** From the middle of a band A to the middle of a band B. */
  static Strip between(Layout layout, Scheme scheme) {
    double halfGap = layout.gap() / 2;
    return new Strip(
        layout,
        scheme,
        A,
        List.of(scheme.fromEdge(halfGap), scheme.toEdge(halfGap)),
        scheme.fromEdge(layout.halfB()));
  }

  /** From the middle of a comb's outer band to the bulk. */
  static Strip end(Layout layout, Scheme scheme, int comb) {
    return new Strip(layout, scheme, comb, List.of(scheme.fromEdge(layout.lead())), List.of());
  }

  private Strip(
      Layout layout, Scheme scheme, int leftComb, List<List<Element>> bare, List<Element> right) {
    this.layout = layout;
    this.leftComb = leftComb;
    List<Element> left = scheme.toEdge(halfBand(leftComb));
    List<Element> band = scheme.toEdge(layout.thickness());
    x = new ElementRow(List.of(left, bare.stream().flatMap(List::stream).toList(), right));
    z = new ElementRow(List.of(band, scheme.fromEdge(layout.headroom())));
    endsInBulk = right.isEmpty();
    smoothDegree = scheme.smoothDegree();
    firstBare = left.size();
    endOfBare = x.elements() - right.size();
    bandRows = band.size();
  }

  ElementRow x() {
    return x;
  }

  ElementRow z() {
    return z;
  }

  /** How many numbers the terminals and nodes take. */
  int size() {
    return TERMINALS + x.nodes() * z.nodes();
  }

  /** The number of the node in column i and row j of the nodes. */
  int node(int i, int j) {
    return endsInBulk && i == x.nodes() - 1 ? BULK : TERMINALS + i * z.nodes() + j;
  }

  /** The column of a node that is not a terminal. */
  int column(int node) {
    return (node - TERMINALS) / z.nodes();
  }

  /** The row of a node that is not a terminal. */
  int row(int node) {
    return (node - TERMINALS) % z.nodes();
  }

  /** The comb to which a node on an electrode belongs. */
  int comb(int node) {
    return column(node) <= x.firstNode(firstBare) ? leftComb : B;
  }

  /** The comb whose band lies at a position, by more than a margin, or else {@code BULK}. */
  int bandAt(double position, double margin) {
    if (position < halfBand(leftComb) - margin) {
      return leftComb;
    }
    return !endsInBulk && position > layout.halfA() + layout.gap() + margin ? B : BULK;
  }

  /** Where the strip meets its left neighbour. */
  Port leftPort() {
    return port(0, halfBand(leftComb));
  }

  /** Where the strip meets its right neighbour. */
  Port rightPort() {
    return endsInBulk ? Port.CLOSED : port(x.nodes() - 1, layout.halfB());
  }

  private Port port(int column, double distanceToEdge) {
    // No flux crosses the middle of a band in an endless array, or a band that touches the roof.
    if (!layout.isFinite() || bandRows == z.elements()) {
      return Port.CLOSED;
    }
    int first = z.firstNode(bandRows);
    double[] heights = new double[z.nodes() - first];
    int smooth = 0;
    for (int row = bandRows; row < z.elements(); row++) {
      Element element = z.element(row);
      int bottom = z.firstNode(row) - first;
      for (int j = 1; j < element.nodes(); j++) {
        heights[bottom + j] = heights[bottom] + element.size() * element.stencil().position(j);
      }
      if (smoothDegree > 0 && heights[bottom] + element.size() <= distanceToEdge) {
        smooth = bottom + element.nodes();
      }
    }
    int[] nodes = IntStream.range(first, z.nodes()).map(j -> node(column, j)).toArray();
    return new Port(nodes, heights, smooth, smoothDegree);
  }

  private double halfBand(int comb) {
    return comb == A ? layout.halfA() : layout.halfB();
  }

  /** Whether the element in a column and row of the elements lies in a band. */
  boolean isSolid(int column, int row) {
    return row < bandRows && (column < firstBare || column >= endOfBare);
  }

  /** For each node, the length of electrode that belongs to it. */
  double[] surface() {
    double[] lengths = new double[size()];
    for (int column = 0; column < x.elements() && bandRows < z.elements(); column++) {
      Element top = x.element(column);
      for (int i = 0; i < top.nodes() && (column < firstBare || column >= endOfBare); i++) {
        lengths[node(x.firstNode(column) + i, z.firstNode(bandRows))] += top.weight(i);
      }
    }
    for (int row = 0; row < bandRows; row++) {
      Element side = z.element(row);
      for (int j = 0; j < side.nodes(); j++) {
        lengths[node(x.firstNode(firstBare), z.firstNode(row) + j)] += side.weight(j);
        if (!endsInBulk) {
          lengths[node(x.firstNode(endOfBare), z.firstNode(row) + j)] += side.weight(j);
        }
      }
    }
    return lengths;
  }

  /** The nodes of one element, column by column. */
  int[] nodesOf(int column, int row) {
    int rows = z.element(row).nodes();
    int[] nodes = new int[x.element(column).nodes() * rows];
    for (int k = 0; k < nodes.length; k++) {
      nodes[k] = node(x.firstNode(column) + k / rows, z.firstNode(row) + k % rows);
    }
    return nodes;
  }

  /**
   * The links to the bulk that stand for γ²u at the {@link #nodesOf} an element: γ² times a node's
   * volume and, for the level field in a height h above the mesh, γ tanh γh times its width.
   */
  double[] shunts(int column, int row, double gammaSquared) {
    Element across = x.element(column);
    Element up = z.element(row);
    double gamma = Math.sqrt(gammaSquared);
    double above = row == z.elements() - 1 ? gamma * Math.tanh(gamma * layout.unmeshedHeight()) : 0;
    int rows = up.nodes();
    double[] shunts = new double[across.nodes() * rows];
    for (int k = 0; k < shunts.length; k++) {
      int j = k % rows;
      shunts[k] =
          across.weight(k / rows) * (gammaSquared * up.weight(j) + (j == rows - 1 ? above : 0));
    }
    return shunts;
  }

  /** Adds one element to a network, in which {@link #nodesOf} it have the given places. */
  void assemble(int column, int row, ConductanceGraph network, int[] places) {
    Element across = x.element(column);
    Element up = z.element(row);
    int rows = up.nodes();
    for (int i = 0; i < across.nodes(); i++) {
      for (int j = 0; j < rows; j++) {
        int place = places[i * rows + j];
        for (int k = 0; k < i; k++) {
          network.link(place, places[k * rows + j], across.link(i, k) * up.weight(j));
        }
        for (int k = 0; k < j; k++) {
          network.link(place, places[i * rows + k], up.link(j, k) * across.weight(i));
        }
        network.addVolume(place, across.weight(i) * up.weight(j));
      }
      if (row == z.elements() - 1) {
        double above = Math.min(layout.unmeshedHeight(), OPEN_HEIGHT * layout.width());
        network.addVolume(places[i * rows + rows - 1], across.weight(i) * above);
      }
    }
  }
}
