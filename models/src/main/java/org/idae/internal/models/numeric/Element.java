package org.idae.internal.models.numeric;

/**
 * One piece of an axis. It keeps its size and not its position, which rounding would blur next to a
 * band's edge.
 *
 * @param size in metres
 * @param stencil its nodes
 */
record Element(double size, Stencil stencil) {
  int nodes() {
    return stencil.nodes();
  }

  /** The length that belongs to a node. */
  double weight(int node) {
    return size * stencil.weight(node);
  }

  /** The conductance between two nodes, per unit of cross-section. */
  double link(int first, int second) {
    return stencil.link(first, second) / size;
  }
}
