package org.idae.internal.models.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Elements in a row, with their nodes numbered from 0. */
final class ElementRow {
  private final List<Element> elements;
  private final int[] firstNodes;
  private final double[] starts;

  ElementRow(List<List<Element>> stretches) {
    elements = stretches.stream().flatMap(List::stream).toList();
    firstNodes = new int[elements.size() + 1];
    starts = new double[elements.size() + 1];
    for (int i = 0; i < elements.size(); i++) {
      firstNodes[i + 1] = firstNodes[i] + elements.get(i).nodes() - 1;
      starts[i + 1] = starts[i] + elements.get(i).size();
    }
  }

  int elements() {
    return elements.size();
  }

  Element element(int index) {
    return elements.get(index);
  }

  int nodes() {
    return firstNodes[elements.size()] + 1;
  }

  /** The node where an element begins; that of the element after the last is the last node. */
  int firstNode(int element) {
    return firstNodes[element];
  }

  /** Where a node lies. */
  double position(int node) {
    int found = Arrays.binarySearch(firstNodes, node);
    if (found >= 0) {
      return starts[found];
    }
    int index = -found - 2;
    return starts[index]
        + element(index).size() * element(index).stencil().position(node - firstNodes[index]);
  }

  /** The lines between the mesh's cells, from 0 to the given end of the axis. */
  List<Double> lines(double end) {
    List<Double> lines = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      for (double line : element(i).stencil().lines()) {
        lines.add(starts[i] + line * element(i).size());
      }
    }
    lines.add(end);
    return lines;
  }

  /** How to interpolate at a position. Beyond an end the value is that at the end. */
  Sample sample(double position) {
    int found = Arrays.binarySearch(starts, position);
    int index = Math.max(0, Math.min(found >= 0 ? found : -found - 2, elements.size() - 1));
    double share = (position - starts[index]) / element(index).size();
    return new Sample(
        firstNodes[index], element(index).stencil().basis(Math.max(0, Math.min(share, 1))));
  }

  /** The weights of some neighbouring nodes. */
  static final class Sample {
    private final int firstNode;
    private final double[] weights;

    private Sample(int firstNode, double[] weights) {
      this.firstNode = firstNode;
      this.weights = weights;
    }

    /** The interpolated value, where node i has {@code values[offset + i * stride]}. */
    double of(double[] values, int offset, int stride) {
      double sum = 0;
      for (int i = 0; i < weights.length; i++) {
        sum += weights[i] * values[offset + (firstNode + i) * stride];
      }
      return sum;
    }
  }
}
