package org.idae.internal.workbench.fit;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.io.instrument.Channel;
import org.idae.internal.studies.fit.TimePairing;
import org.idae.internal.studies.fit.Trace;

/**
 * The part of a curve to fit.
 *
 * @param cycle one cycle, from 1; all if empty
 * @param direction the sweeps
 * @param from one end of the window as it was typed; the technique decides what it measures
 * @param to its other end
 */
public record Selection(
    OptionalInt cycle, Direction direction, Optional<String> from, Optional<String> to) {
  /** Every point. */
  public static final Selection ALL =
      new Selection(OptionalInt.empty(), Direction.BOTH, Optional.empty(), Optional.empty());

  /** Which sweeps count. Forward is the way that the potential first went. */
  public enum Direction {
    BOTH,
    FORWARD,
    REVERSE,
    POSITIVE,
    NEGATIVE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Tells whether a potential, a time or a frequency is within the window.
   *
   * @throws InputException if an end is not of that dimension
   */
  DoublePredicate window(Dimension dimension) {
    double one = end("from", from, dimension).orElse(Double.NEGATIVE_INFINITY);
    double other = end("to", to, dimension).orElse(Double.POSITIVE_INFINITY);
    return value -> value >= Math.min(one, other) && value <= Math.max(one, other);
  }

  private static Optional<Double> end(String key, Optional<String> text, Dimension dimension) {
    try {
      return text.map(typed -> Quantity.parse(typed, dimension).value());
    } catch (InputException e) {
      throw new InputException(key, e.reason());
    }
  }

  Trace of(Channel channel) {
    return of(Trace.of(channel.measurement()), channel, row -> row);
  }

  /** A collector that is paired by time has its generator's cycles. */
  Trace of(TimePairing collector, Channel generator) {
    return of(collector.trace(), generator, collector::generatorRow);
  }

  private Trace of(Trace trace, Channel channel, IntUnaryOperator row) {
    return trace.where(test(trace, channel, row));
  }

  /**
   * Tells whether a point of a sweep is selected, given the row of the channel that it goes with.
   */
  IntPredicate test(Trace trace, Channel channel, IntUnaryOperator row) {
    if (cycle.isPresent() && (cycle.getAsInt() < 1 || cycle.getAsInt() > channel.cycles())) {
      throw new InputException(
          "has no cycle %d, only %d in all; for another curve of the file, give --curve"
              .formatted(cycle.getAsInt(), channel.cycles()));
    }

    BitSet rising = trace.rising();
    boolean wanted =
        switch (direction) {
          case FORWARD -> rising.get(0);
          case REVERSE -> !rising.get(0);
          case POSITIVE, BOTH -> true;
          case NEGATIVE -> false;
        };
    DoublePredicate window = window(Dimension.POTENTIAL);
    IntPredicate part =
        i ->
            (cycle.isEmpty() || channel.cycle(row.applyAsInt(i)) == cycle.getAsInt())
                && (direction == Direction.BOTH || rising.get(i) == wanted)
                && window.test(trace.potential(i));
    if (IntStream.range(0, trace.size()).noneMatch(part)) {
      throw new InputException("has no point within --cycle, --direction, --from and --to");
    }
    return part;
  }
}
