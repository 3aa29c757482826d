package org.idae.internal.io.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A growing column that fits millions of values in a small heap. It grows in pieces, so that
 * nothing is copied, and stores nothing for as long as it repeats another column.
 */
final class Doubles {
  private static final int PIECE = 1 << 15;

  private final List<double[]> pieces = new ArrayList<>();
  private final List<Doubles> twins;
  private double @Nullable [] whole;
  private int size;

  /** An empty column, which may turn out to repeat one of the given ones. */
  Doubles(List<Doubles> twins) {
    this.twins = new ArrayList<>(twins);
  }

  int size() {
    return size;
  }

  double get(int index) {
    if (whole != null) {
      return whole[index];
    }
    return twins.isEmpty() ? pieces.get(index / PIECE)[index % PIECE] : twins.get(0).get(index);
  }

  /** Appends a value, which must not happen after {@link #toArray}. */
  void add(double value) {
    if (!twins.isEmpty()) {
      Doubles last = twins.get(0);
      twins.removeIf(twin -> twin.size <= size || Double.compare(twin.get(size), value) != 0);
      for (int i = 0; i < size && twins.isEmpty(); i++) {
        store(i, last.get(i));
      }
    }
    if (twins.isEmpty()) {
      store(size, value);
    }
    size++;
  }

  /** The column that this one repeats in full, or else this one. */
  Doubles original() {
    return twins.stream().filter(twin -> twin.size == size).findFirst().orElse(this);
  }

  /** The values, in an array that twins share and nobody changes. */
  double[] toArray() {
    if (whole == null) {
      Doubles original = original();
      double[] values = original == this ? new double[size] : original.toArray();
      if (original == this) {
        Arrays.setAll(values, this::get);
      }
      whole = values;
      pieces.clear();
    }
    return whole;
  }

  private void store(int index, double value) {
    int piece = index / PIECE;
    if (piece == pieces.size()) {
      pieces.add(new double[piece == 0 ? 16 : PIECE]);
    } else if (index == pieces.get(piece).length && piece == 0) {
      pieces.set(0, Arrays.copyOf(pieces.get(0), 2 * index));
    }
    pieces.get(piece)[index % PIECE] = value;
  }
}
