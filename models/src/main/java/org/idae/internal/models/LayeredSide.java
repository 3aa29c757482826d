package org.idae.internal.models;

import java.util.List;
import org.idae.api.model.Electrostatics.Layer;
import org.idae.internal.api.Phasor;

/**
 * The layers on one side of a plane, as a potential cos kx on that plane meets them.
 *
 * @param layers from the plane outwards; the last is endless
 */
public record LayeredSide(List<Layer> layers) {
  /** Beyond this kt, tanh is 1. */
  private static final double OPAQUE = 19;

  /** The permittivity of the one endless layer that would take the same charge. */
  public Phasor permittivity(double k) {
    return seenFrom(0, k);
  }

  /** Whether any layer has a loss. */
  public boolean isLossy() {
    return layers.stream().anyMatch(layer -> layer.loss() != 0);
  }

  /** With the real parts of the permittivities alone. */
  public LayeredSide lossless() {
    return new LayeredSide(
        layers.stream()
            .map(layer -> new Layer(layer.thickness(), layer.permittivity(), 0))
            .toList());
  }

  /** What is left of the potential at a distance from the plane, in layers with no loss. */
  public double decay(double k, double distance) {
    double left = distance;
    double amplitude = 1;
    for (int i = 0; i < layers.size() - 1; i++) {
      double thickness = layers.get(i).thickness();
      double own = layers.get(i).permittivity();
      double beyond = seenFrom(i + 1, k).re();
      double echo = (own - beyond) / (own + beyond);
      double z = Math.min(left, thickness);
      amplitude *=
          Math.exp(-k * z)
              * (1 + echo * Math.exp(-2 * k * (thickness - z)))
              / (1 + echo * Math.exp(-2 * k * thickness));
      left -= z;
      if (left == 0) {
        return amplitude;
      }
    }
    return amplitude * Math.exp(-k * left);
  }

  /** Through a layer (t, ε) with ε′ beyond it one sees ε (ε′ + ε tanh kt)/(ε + ε′ tanh kt). */
  private Phasor seenFrom(int index, double k) {
    Layer layer = layers.get(index);
    Phasor own = Phasor.of(layer);
    if (k * layer.thickness() > OPAQUE || index == layers.size() - 1) {
      return own;
    }
    Phasor beyond = seenFrom(index + 1, k);
    double tanh = Math.tanh(k * layer.thickness());
    return own.times(beyond.plus(own.times(tanh))).times(own.plus(beyond.times(tanh)).inverse());
  }
}
