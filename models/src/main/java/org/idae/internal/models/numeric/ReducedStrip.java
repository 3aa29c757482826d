package org.idae.internal.models.numeric;

import static org.idae.internal.models.numeric.ConductanceGraph.A;
import static org.idae.internal.models.numeric.ConductanceGraph.B;
import static org.idae.internal.models.numeric.ConductanceGraph.BULK;
import static org.idae.internal.models.numeric.ConductanceGraph.TERMINALS;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.idae.internal.models.numeric.ConductanceGraph.Elimination;

/**
 * A strip reduced to its terminals, its two ports and its electrodes' nodes, in that order. This is
 * the costly part of a solution, and it does not depend on the kinetics.
 */
final class ReducedStrip {
  /** Stands for an infinite conductance: any link of a mesh is lost in its rounding. */
  private static final double SHORT_CIRCUIT = 1e80;

  private final Strip strip;
  private final int[] nodes;
  private final double[] surface;
  private final int leftPort;
  private final int rightPort;
  private final ConductanceGraph network;

  /** Each fills in some nodes of the strip from others, once those before it have. */
  private final Deque<Consumer<double[]>> recovery = new ArrayDeque<>();

  /** Only if it is made for a field does it keep the memory that {@link #values} needs. */
  ReducedStrip(Strip strip, boolean forField) {
    this.strip = strip;
    double[] lengths = strip.surface();
    Port left = strip.leftPort();
    Port right = strip.rightPort();
    int[] electrodes = IntStream.range(0, lengths.length).filter(i -> lengths[i] > 0).toArray();
    nodes = union(new int[] {A, B, BULK}, left.free(), right.free(), electrodes);
    surface = Arrays.stream(nodes).mapToDouble(node -> lengths[node]).toArray();
    leftPort = left.free().length;
    rightPort = right.free().length;
    BiConsumer<int[], Elimination> steps =
        (front, elimination) -> {
          if (forField) {
            recovery.addFirst(values -> recover(front, elimination, values));
          }
        };
    int[] withLeft = union(nodes, left.tied());
    int[] withBoth = union(withLeft, right.tied());
    network = Dissection.reduce(strip, withBoth, steps);
    steps.accept(withBoth, network.tie(right.ties(), TERMINALS + leftPort));
    steps.accept(withLeft, network.tie(left.ties(), TERMINALS));
  }

  private static int[] union(int[]... groups) {
    return Arrays.stream(groups).flatMapToInt(Arrays::stream).distinct().toArray();
  }

  Strip strip() {
    return strip;
  }

  /** The strip as a span of an array, with the Robin condition of each comb's κ. */
  Span at(Kappas kappas) {
    ConductanceGraph reacting = new ConductanceGraph(network);
    for (int i = TERMINALS; i < nodes.length; i++) {
      if (surface[i] > 0) {
        int comb = strip.comb(nodes[i]);
        double conductance = (comb == A ? kappas.a() : kappas.b()) * surface[i];
        reacting.link(i, comb, Math.max(Double.MIN_VALUE, Math.min(conductance, SHORT_CIRCUIT)));
      }
    }
    return Span.of(this, reacting, leftPort, rightPort);
  }

  /** The values at all the strip's nodes, from those at the reduced ones. */
  double[] values(double[] reduced) {
    double[] values = new double[strip.size()];
    for (int i = 0; i < nodes.length; i++) {
      values[nodes[i]] = reduced[i];
    }
    recovery.forEach(step -> step.accept(values));
    // The nodes at the bulk were merged into its terminal, but interpolation reads them in place.
    int lastColumn = values.length - strip.z().nodes();
    if (strip.node(strip.x().nodes() - 1, 0) == BULK) {
      Arrays.fill(values, lastColumn, values.length, values[BULK]);
    }
    return values;
  }

  private static void recover(int[] front, Elimination elimination, double[] values) {
    double[] kept = new double[front.length - elimination.count()];
    Arrays.setAll(kept, i -> values[front[i]]);
    double[] all = elimination.recover(kept);
    for (int i = kept.length; i < all.length; i++) {
      values[front[i]] = all[i];
    }
  }
}
