package org.idae.internal.io.instrument;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.idae.internal.studies.measurement.Turns;
import org.jspecify.annotations.Nullable;

/** The cycle of each point, kept as the places where it changes. */
final class Cycles {
  static final Cycles ONE = new Cycles(new int[] {0}, new int[] {1});

  /** Fewer points than this at the end are the tail of the last cycle. */
  private static final int SHORTEST = 3;

  private final int[] starts;
  private final int[] numbers;

  private Cycles(int[] starts, int[] numbers) {
    this.starts = starts;
    this.numbers = numbers;
  }

  /** Starts a new cycle wherever the potential, after turning twice, passes its first value. */
  static Cycles atTurns(DoubleBuffer potential) {
    BitSet rising = Turns.rising(potential);
    int forward = rising.get(0) ? 1 : -1;
    Builder cycles = new Builder();
    int cycle = 1;
    int turns = 0;
    for (int i = 0; i < potential.limit(); i++) {
      turns += i > 0 && rising.get(i) != rising.get(i - 1) ? 1 : 0;
      boolean past = forward * (potential.get(i) - potential.get(0)) > 0;
      if ((turns > 2 || (turns == 2 && past)) && potential.limit() - i >= SHORTEST) {
        cycle++;
        turns -= 2;
      }
      cycles.set(i, cycle);
    }
    return cycles.build();
  }

  int of(int index) {
    int at = Arrays.binarySearch(starts, index);
    return numbers[at >= 0 ? at : -at - 2];
  }

  int count() {
    return Arrays.stream(numbers).max().orElse(0);
  }

  /** Takes the points in their order. */
  static final class Builder {
    private final IntStream.Builder starts = IntStream.builder();
    private final IntStream.Builder numbers = IntStream.builder();
    private @Nullable Cycles built;
    private int last;

    void set(int index, int cycle) {
      if (cycle != last) {
        starts.add(index);
        numbers.add(cycle);
        last = cycle;
      }
    }

    Cycles build() {
      if (built == null) {
        built = new Cycles(starts.build().toArray(), numbers.build().toArray());
      }
      return built;
    }
  }
}
