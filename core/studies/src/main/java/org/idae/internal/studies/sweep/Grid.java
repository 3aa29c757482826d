package org.idae.internal.studies.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Parameter;
import org.idae.internal.api.bulk.Bulk;
import org.jspecify.annotations.Nullable;

/** Every combination of the values of some ranges. The last range changes fastest. */
public final class Grid {
  /** Digits beyond those printed, so that rounding a value of the grid changes no result. */
  private static final int SPARE_DIGITS = 25;

  private static final int MOST_LANDMARKS = 81;

  private final Case base;
  private final Range[] ranges;
  private final long size;

  /** The ranges' indices with shorthands first, because setting one clears what it stands for. */
  private final int[] order;

  /** What computes the values if doubles will not do. */
  private final @Nullable EllipticBackend exact;

  /**
   * The grid around a case, with values as precise as the backend needs.
   *
   * @throws InputException if a parameter varies twice, or there are too many cases
   */
  public Grid(Case base, List<Range> ranges, EllipticBackend backend) {
    this.base = base;
    this.ranges = ranges.toArray(Range[]::new);
    this.exact = backend.withPrecision(backend.digits() + SPARE_DIGITS, SPARE_DIGITS).orElse(null);
    Set<String> keys = new HashSet<>();
    long cases = 1;
    for (Range range : ranges) {
      if (!keys.add(range.parameter().key())) {
        throw new InputException(range.parameter().key(), "is varied twice; give it one range");
      }
      cases *= range.points();
      if (cases > Range.MOST_CASES) {
        throw new InputException(
            "the grid is above the limit of 1 billion cases; use fewer points");
      }
    }
    this.size = cases;
    this.order =
        IntStream.range(0, ranges.size())
            .boxed()
            .sorted(Comparator.comparing(i -> ranges.get(i).parameter().shorthand().isPresent()))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** The case that the ranges change. */
  public Case base() {
    return base;
  }

  /** The ranges, slowest first. */
  public List<Range> ranges() {
    return List.of(ranges);
  }

  /** The number of cases. */
  public long size() {
    return size;
  }

  /** The positions of the corners, the centre and the middles between them; of some, if many. */
  public long[] landmarks() {
    LongStream positions = LongStream.of(0);
    for (Range range : ranges) {
      long points = range.points();
      positions =
          positions
              .flatMap(p -> LongStream.of(0, points / 2, points - 1).map(i -> p * points + i))
              .distinct()
              .limit(MOST_LANDMARKS);
    }
    return LongStream.concat(positions, LongStream.of(size - 1)).distinct().toArray();
  }

  /** Whether doubles hold its values as precisely as the backend needs. */
  public boolean isInDoubles() {
    return exact == null;
  }

  /** For each range, its values at so many positions from one on. */
  public double[][] values(long position, int count) {
    double[][] values = new double[ranges.length][];
    for (int r = 0; r < ranges.length; r++) {
      values[r] = values(r, position, count);
    }
    return values;
  }

  /** Such values with their keys, in the order in which they must be set. */
  public List<Bulk.Varied> varied(double[][] values) {
    List<Bulk.Varied> varied = new ArrayList<>();
    for (int r : order) {
      varied.add(new Bulk.Varied(ranges[r].parameter().key(), values[r]));
    }
    return varied;
  }

  private double[] values(int range, long position, int count) {
    long run = 1;
    for (int r = range + 1; r < ranges.length; r++) {
      run *= ranges[r].points();
    }
    int index = (int) (position / run % ranges[range].points());
    long left = run - position % run;
    double[] values = new double[count];
    double value = ranges[range].value(index);
    for (int i = 0; i < count; i++, left--) {
      if (left == 0) {
        left = run;
        index = index + 1 == ranges[range].points() ? 0 : index + 1;
        value = ranges[range].value(index);
      }
      values[i] = value;
    }
    return values;
  }

  /** A cursor at a position from 0. It belongs to one thread. */
  public Cursor cursor(long position) {
    return new Cursor(position);
  }

  /** Walks through the grid, and sets again only the values that have changed. */
  public final class Cursor {
    private final int[] indices = new int[ranges.length];

    /** Entry n is the base with the first n ranges of the order set, to the indices in applied. */
    private final Case[] partial = new Case[ranges.length + 1];

    private final int[] applied = new int[ranges.length];

    private Cursor(long position) {
      Arrays.fill(partial, base);
      Arrays.fill(applied, -1);
      long rest = position;
      for (int r = indices.length - 1; r >= 0; r--) {
        indices[r] = (int) (rest % ranges[r].points());
        rest /= ranges[r].points();
      }
    }

    /**
     * The case at this position.
     *
     * @throws InputException if a parameter refuses its value
     */
    public Case get() {
      int n = 0;
      while (n < order.length && applied[n] == indices[order[n]]) {
        n++;
      }
      Arrays.fill(applied, n, applied.length, -1);
      for (; n < order.length; n++) {
        int index = indices[order[n]];
        partial[n + 1] = set(partial[n], ranges[order[n]], index);
        applied[n] = index;
      }
      return partial[n];
    }

    /** The value of one range at this position, as a double in SI units. */
    public double value(int range) {
      return ranges[range].value(indices[range]);
    }

    /** Moves to the next position. */
    public void advance() {
      for (int r = indices.length - 1; r >= 0 && ++indices[r] == ranges[r].points(); r--) {
        indices[r] = 0;
      }
    }
  }

  private Case set(Case input, Range range, int index) {
    Parameter parameter = range.parameter();
    return exact == null
        ? input.with(parameter.key(), range.value(index))
        : input.with(
            parameter.key(), range.value(index, exact) + " " + parameter.dimension().unit());
  }
}
