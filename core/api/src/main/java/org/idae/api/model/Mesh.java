package org.idae.api.model;

import java.util.List;

/**
 * A rectangular mesh on a {@link Section}. Its cells lie between neighbouring lines.
 *
 * @param x where the vertical lines stand, in metres, rising from 0 to the section's width
 * @param z where the horizontal lines lie, in metres, rising from the floor
 */
public record Mesh(List<Double> x, List<Double> z) {
  /** Keeps its own copy of the lines. */
  public Mesh {
    x = List.copyOf(x);
    z = List.copyOf(z);
  }
}
