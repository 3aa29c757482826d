package org.idae.internal.models.numeric;

import static org.idae.internal.models.numeric.ConductanceGraph.TERMINALS;

import java.util.Arrays;
import org.idae.internal.models.numeric.ConductanceGraph.Elimination;

/**
 * One or more strips side by side, reduced to the terminals and the ports at their two ends. Two
 * spans join into one that is no larger, so an array of N pairs takes about log N joins.
 */
final class Span {
  private final ConductanceGraph network;
  private final int leftPort;
  private final int rightPort;

  /** Whether the network lists the right port before the left. */
  private final boolean mirrored;

  private final long strips;
  private final Interior interior;

  private Span(
      ConductanceGraph network,
      int leftPort,
      int rightPort,
      boolean mirrored,
      long strips,
      Interior interior) {
    this.network = network;
    this.leftPort = leftPort;
    this.rightPort = rightPort;
    this.mirrored = mirrored;
    this.strips = strips;
    this.interior = interior;
  }

  /** One strip, from its network with the kinetics attached, which is used up. */
  static Span of(ReducedStrip strip, ConductanceGraph network, int leftPort, int rightPort) {
    Elimination electrodes = network.reduceTo(TERMINALS + leftPort + rightPort);
    Interior interior = (index, outer) -> strip.values(electrodes.recover(outer));
    return new Span(network, leftPort, rightPort, false, 1, interior);
  }

  /** A single strip's mirror image. Its values stay in the order of its own mesh. */
  Span mirrored() {
    return new Span(
        network, /* leftPort= */ rightPort, /* rightPort= */ leftPort, !mirrored, strips, interior);
  }

  /** This span with another on its right. */
  Span then(Span next) {
    int kept = TERMINALS + leftPort + next.rightPort;
    int[] own = places(TERMINALS, kept);
    int[] others = next.places(kept, TERMINALS + leftPort);
    ConductanceGraph joined = new ConductanceGraph(kept + rightPort);
    joined.add(network, own);
    joined.add(next.network, others);
    Elimination seam = joined.reduceTo(kept);
    Interior both =
        (index, outer) -> {
          double[] values = seam.recover(outer);
          return index < strips
              ? valuesIn(index, pick(values, own))
              : next.valuesIn(index - strips, pick(values, others));
        };
    return new Span(joined, leftPort, next.rightPort, false, strips + next.strips, both);
  }

  /** This span with copies of another on its right. */
  Span then(Span repeated, long copies) {
    Span whole = this;
    Span power = repeated;
    for (long rest = copies; rest > 0; rest /= 2) {
      if (rest % 2 == 1) {
        whole = whole.then(power);
      }
      if (rest > 1) {
        power = power.then(power);
      }
    }
    return whole;
  }

  /** The network of the terminals and ports. */
  ConductanceGraph network() {
    return network;
  }

  /** The values at the nodes of one strip, counted from the left, given those of the network. */
  double[] valuesIn(long strip, double[] outer) {
    return interior.values(strip, outer);
  }

  /** The places of the network's nodes in another, where the two ports begin as given. */
  private int[] places(int left, int right) {
    int firstPort = mirrored ? rightPort : leftPort;
    int[] places = new int[TERMINALS + leftPort + rightPort];
    for (int i = 0; i < places.length; i++) {
      int inPorts = i - TERMINALS;
      if (inPorts < 0) {
        places[i] = i;
      } else if (inPorts < firstPort) {
        places[i] = (mirrored ? right : left) + inPorts;
      } else {
        places[i] = (mirrored ? left : right) + inPorts - firstPort;
      }
    }
    return places;
  }

  private static double[] pick(double[] values, int[] places) {
    return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
  }

  private interface Interior {
    double[] values(long strip, double[] outer);
  }
}
