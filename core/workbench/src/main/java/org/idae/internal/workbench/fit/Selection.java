package org.idae.internal.workbench.fit;

import java.util.BitSet;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import org.idae.api.InputException;
import org.idae.internal.io.instrument.Channel;
import org.idae.internal.studies.fit.TimePairing;
import org.idae.internal.studies.fit.Trace;

/**
 * The part of a curve to fit.
 *
 * @param cycle one cycle, from 1; all if empty
 * @param direction the sweeps
 * @param from one end of the window of potentials in volts, which may be infinite
 * @param to its other end
 */
public record Selection(OptionalInt cycle, Direction direction, double from, double to) {
  /** Every point. */
  public static final Selection ALL =
      new Selection(
          OptionalInt.empty(), Direction.BOTH, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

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

  Trace of(Channel channel) {
    return of(Trace.of(channel.measurement()), channel, row -> row);
  }

  /** A collector that is paired by time has its generator's cycles. */
  Trace of(TimePairing collector, Channel generator) {
    return of(collector.trace(), generator, collector::generatorRow);
  }

  private Trace of(Trace trace, Channel channel, IntUnaryOperator row) {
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
    Trace part =
        trace.where(
            i ->
                (cycle.isEmpty() || channel.cycle(row.applyAsInt(i)) == cycle.getAsInt())
                    && (direction == Direction.BOTH || rising.get(i) == wanted)
                    && trace.potential(i) >= Math.min(from, to)
                    && trace.potential(i) <= Math.max(from, to));
    if (part.size() == 0) {
      throw new InputException("has no point within --cycle, --direction, --from and --to");
    }
    return part;
  }
}
