package org.idae.internal.models.numeric;

/**
 * A one-dimensional element of unit size. Its first and last nodes lie on its ends, where it shares
 * them with its neighbours.
 */
public interface Stencil {
  /** How many nodes it has. */
  int nodes();

  /** Where a node lies, from 0 to 1. */
  double position(int node);

  /** The share of the element's length that belongs to a node. */
  double weight(int node);

  /** The conductance between two different nodes. */
  double link(int first, int second);

  /** The weights of the nodes' values in the value at a position from 0 to 1. */
  double[] basis(double position);

  /** The same element, seen from its other end. */
  Stencil mirrored();

  /** Where each of the mesh cells that it holds begins, from 0 to 1. */
  double[] lines();
}
