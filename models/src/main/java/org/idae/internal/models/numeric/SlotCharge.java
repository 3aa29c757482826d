package org.idae.internal.models.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.idae.api.model.Electrostatics.Layer;
import org.idae.internal.api.Phasor;
import org.idae.internal.models.LayeredSide;
import org.idae.internal.models.SymmetricSystem;

/**
 * The field of thick bands in one stack, on one mesh. The capacitance is the stationary value of
 * the energy of the layers below the floor, in the slot between the bands, and above their tops.
 */
final class SlotCharge {
  /** A layer that reaches past a level by this share of it ends there. */
  private static final double ROUNDING = 1e-12;

  private static final Phasor ZERO = new Phasor(0, 0);

  private final SlotModes modes;
  private final double thickness;
  private final List<Layer> inSlot;
  private final LayeredSide above;
  private final LayeredSide below;
  private final SymmetricSystem system;

  /**
   * Layers as a mode sees them: a link between their two faces, and a leak from each to the walls.
   */
  private record Passage(Phasor lower, Phasor link, Phasor upper) {
    static Passage of(List<Layer> layers, double k) {
      return layers.stream()
          .map(
              layer -> {
                Phasor admittance = Phasor.of(layer).times(k);
                Phasor leak = admittance.times(Math.tanh(k * layer.thickness() / 2));
                return new Passage(
                    leak, admittance.times(1 / Math.sinh(k * layer.thickness())), leak);
              })
          .reduce(Passage::under)
          .orElseThrow();
    }

    /** By the star-delta rule. */
    Passage under(Passage next) {
      Phasor leak = upper.plus(next.lower);
      Phasor inverse = link.plus(next.link).plus(leak).inverse();
      Phasor share = leak.times(inverse);
      return new Passage(
          lower.plus(link.times(share)),
          link.times(next.link).times(inverse),
          next.upper.plus(next.link.times(share)));
    }
  }

  SlotCharge(SlotModes modes, Layout layout, List<Layer> upwards, List<Layer> downwards) {
    this.modes = modes;
    thickness = layout.thickness();
    inSlot = between(upwards, 0, thickness);
    above = new LayeredSide(between(upwards, thickness, Double.POSITIVE_INFINITY));
    below = new LayeredSide(downwards);
    boolean lossy = new LayeredSide(upwards).isLossy() || below.isLossy();
    system =
        new SymmetricSystem(
            matrix(Phasor::re, layout.gap()), lossy ? matrix(Phasor::im, layout.gap()) : null);
  }

  /** Per band, which has a gap on each side. */
  Phasor capacitance() {
    return system.lastPivot().times(2);
  }

  /** The potential in layers with no loss, with one row for each z. */
  double[][] potential(double[] x, double[] z) {
    int count = modes.slot.count();
    double[] unknowns = system.freeUnknowns();
    double[] floor = Arrays.copyOfRange(unknowns, 0, count);
    double[] top = Arrays.copyOfRange(unknowns, count, 2 * count);
    List<ElementRow.Sample> samples = Arrays.stream(x).mapToObj(modes.row::sample).toList();
    double[][] rows = new double[z.length][];
    for (int j = 0; j < z.length; j++) {
      double[] nodes;
      if (z[j] <= 0) {
        nodes = modes.beyond(modes.trace(floor), below, -z[j]);
      } else if (z[j] >= thickness * (1 - 2 * ROUNDING)) {
        nodes = modes.beyond(modes.trace(top), above, Math.max(0, z[j] - thickness));
      } else {
        nodes = modes.trace(amplitudesAt(z[j], floor, top));
      }
      rows[j] = samples.stream().mapToDouble(sample -> sample.of(nodes, 0, 1)).toArray();
    }
    return rows;
  }

  private double[] amplitudesAt(double z, double[] floor, double[] top) {
    double[] amplitudes = new double[floor.length];
    for (int p = 0; p < amplitudes.length; p++) {
      Passage down = Passage.of(between(inSlot, 0, z), modes.slot.wavenumber(p));
      Passage up = Passage.of(between(inSlot, z, thickness), modes.slot.wavenumber(p));
      amplitudes[p] =
          (down.link.re() * floor[p] + up.link.re() * top[p])
              / down.link.plus(down.upper).plus(up.link).plus(up.lower).re();
    }
    return amplitudes;
  }

  /** One part of the energy, over the amplitudes on the floor, those on top, and the ramp. */
  private double[][] matrix(ToDoubleFunction<Phasor> part, double gap) {
    int count = modes.slot.count();
    double[][] matrix = new double[2 * count + 1][2 * count + 1];
    double[] ramp = matrix[2 * count];
    for (int plane = 0; plane < 2; plane++) {
      LayeredSide side = plane == 0 ? below : above;
      double[][] energy = modes.energy(k -> part.applyAsDouble(side.permittivity(k)));
      for (int p = 0; p <= count; p++) {
        System.arraycopy(
            energy[p], 0, p < count ? matrix[plane * count + p] : ramp, plane * count, count);
      }
      ramp[2 * count] += energy[count][count];
    }
    for (int p = 0; p < count; p++) {
      Passage passage = Passage.of(inSlot, modes.slot.wavenumber(p));
      matrix[p][p] += part.applyAsDouble(passage.lower.plus(passage.link));
      matrix[count + p][count + p] += part.applyAsDouble(passage.upper.plus(passage.link));
      matrix[count + p][p] -= part.applyAsDouble(passage.link);
    }
    ramp[2 * count] +=
        part.applyAsDouble(
            inSlot.stream()
                .map(layer -> Phasor.of(layer).times(layer.thickness() / gap))
                .reduce(ZERO, Phasor::plus));
    return matrix;
  }

  /** The parts of some layers that lie between two levels. */
  private static List<Layer> between(List<Layer> layers, double from, double to) {
    List<Layer> parts = new ArrayList<>();
    double bottom = 0;
    for (Layer layer : layers) {
      double start = Math.max(bottom, from);
      bottom += layer.thickness();
      double part = Math.min(bottom, to) - start;
      if (part > ROUNDING * start) {
        parts.add(new Layer(part, layer.permittivity(), layer.loss()));
      }
    }
    return parts;
  }
}
