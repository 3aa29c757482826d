package org.idae.internal.models.numeric;

import static org.idae.internal.models.numeric.ConductanceGraph.TERMINALS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.idae.internal.models.numeric.ConductanceGraph.Elimination;

/**
 * Nested dissection: reduces a strip to a few chosen nodes by halving it again and again, and
 * eliminating each node as soon as all its elements have been met.
 */
final class Dissection {
  private final Strip strip;
  private final double gammaSquared;
  private final boolean[] chosen;
  private final BiConsumer<int[], Elimination> steps;

  /** For each node, its place in the network that is being put together, or else −1. */
  private final int[] places;

  /**
   * The network of the chosen nodes, in their order.
   *
   * @param steps is told of each elimination and the nodes that took part, the kept ones first
   */
  static ConductanceGraph reduce(Strip strip, int[] chosen, BiConsumer<int[], Elimination> steps) {
    return reduce(strip, chosen, 0, steps);
  }

  /** The same for ∇²u = γ²u. The bulk must be among the chosen nodes. */
  static ConductanceGraph reduce(Strip strip, int[] chosen, double gammaSquared) {
    return reduce(strip, chosen, gammaSquared, (nodes, elimination) -> {});
  }

  private static ConductanceGraph reduce(
      Strip strip, int[] chosen, double gammaSquared, BiConsumer<int[], Elimination> steps) {
    Dissection dissection = new Dissection(strip, chosen, gammaSquared, steps);
    Front whole = dissection.reduce(new Block(0, strip.x().elements(), 0, strip.z().elements()));
    for (int i = 0; i < chosen.length; i++) {
      dissection.places[chosen[i]] = i;
    }
    ConductanceGraph network = new ConductanceGraph(chosen.length);
    network.add(whole.network, dissection.placesOf(whole.nodes));
    return network;
  }

  private Dissection(
      Strip strip, int[] chosen, double gammaSquared, BiConsumer<int[], Elimination> steps) {
    this.gammaSquared = gammaSquared;
    this.strip = strip;
    this.steps = steps;
    this.chosen = new boolean[strip.size()];
    for (int node : chosen) {
      this.chosen[node] = true;
    }
    places = new int[strip.size()];
    Arrays.fill(places, -1);
  }

  private Front reduce(Block block) {
    boolean single = block.columns() == 1 && block.rows() == 1;
    if (single && strip.isSolid(block.left, block.bottom)) {
      return new Front(new int[0], new ConductanceGraph(0));
    }
    List<Front> parts = new ArrayList<>();
    List<int[]> groups = new ArrayList<>();
    if (single) {
      groups.add(strip.nodesOf(block.left, block.bottom));
      if (gammaSquared > 0) {
        groups.add(new int[] {ConductanceGraph.BULK});
      }
    } else {
      for (Block half : halves(block)) {
        Front part = reduce(half);
        parts.add(part);
        groups.add(part.nodes);
      }
    }
    int[] nodes = new int[groups.stream().mapToInt(group -> group.length).sum()];
    int kept = place(groups, neededOutside(block), nodes, 0);
    int size = place(groups, node -> true, nodes, kept);
    ConductanceGraph network = new ConductanceGraph(size);
    if (single) {
      int[] own = placesOf(groups.get(0));
      strip.assemble(block.left, block.bottom, network, own);
      if (gammaSquared > 0) {
        double[] shunts = strip.shunts(block.left, block.bottom, gammaSquared);
        for (int i = 0; i < own.length; i++) {
          network.link(own[i], places[ConductanceGraph.BULK], shunts[i]);
        }
      }
    }
    for (Front part : parts) {
      network.add(part.network, placesOf(part.nodes));
    }
    for (int i = 0; i < size; i++) {
      places[nodes[i]] = -1;
    }
    steps.accept(Arrays.copyOf(nodes, size), network.reduceTo(kept));
    return new Front(Arrays.copyOf(nodes, kept), network);
  }

  /** Cuts a block where the cut meets the fewest nodes. */
  private List<Block> halves(Block block) {
    int across = strip.x().firstNode(block.right) - strip.x().firstNode(block.left);
    int up = strip.z().firstNode(block.top) - strip.z().firstNode(block.bottom);
    if (block.rows() == 1 || (block.columns() > 1 && across >= up)) {
      int middle = block.left + block.columns() / 2;
      return List.of(
          new Block(block.left, middle, block.bottom, block.top),
          new Block(middle, block.right, block.bottom, block.top));
    }
    int middle = block.bottom + block.rows() / 2;
    return List.of(
        new Block(block.left, block.right, block.bottom, middle),
        new Block(block.left, block.right, middle, block.top));
  }

  private IntPredicate neededOutside(Block block) {
    int left = cut(strip.x(), block.left);
    int right = cut(strip.x(), block.right);
    int bottom = cut(strip.z(), block.bottom);
    int top = cut(strip.z(), block.top);
    return node -> {
      if (node < TERMINALS || chosen[node]) {
        return true;
      }
      int column = strip.column(node);
      int row = strip.row(node);
      return column == left || column == right || row == bottom || row == top;
    };
  }

  /** The node where an element begins, or −1 if that is an end of the axis. */
  private static int cut(ElementRow axis, int element) {
    return element == 0 || element == axis.elements() ? -1 : axis.firstNode(element);
  }

  /** Gives the next places to the wanted nodes that have none, and returns the next free place. */
  private int place(List<int[]> groups, IntPredicate wanted, int[] placed, int first) {
    int next = first;
    for (int[] group : groups) {
      for (int node : group) {
        if (places[node] < 0 && wanted.test(node)) {
          places[node] = next;
          placed[next++] = node;
        }
      }
    }
    return next;
  }

  private int[] placesOf(int[] nodes) {
    int[] found = new int[nodes.length];
    Arrays.setAll(found, i -> places[nodes[i]]);
    return found;
  }

  /** A rectangle of elements, without its right column and top row. */
  private record Block(int left, int right, int bottom, int top) {
    int columns() {
      return right - left;
    }

    int rows() {
      return top - bottom;
    }
  }

  /** What is left of a block. */
  private static final class Front {
    final int[] nodes;
    final ConductanceGraph network;

    Front(int[] nodes, ConductanceGraph network) {
      this.nodes = nodes;
      this.network = network;
    }
  }
}
