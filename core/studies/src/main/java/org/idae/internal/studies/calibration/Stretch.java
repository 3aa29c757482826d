package org.idae.internal.studies.calibration;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;

/**
 * The potentials or times over which a curve's current is averaged, ends included.
 *
 * @param along the potential or the time
 * @param from the lower end
 * @param to the upper end
 */
public record Stretch(Variable along, double from, double to) {
  /** All of a curve. */
  public static Stretch of(Variable along, Measurement curve) {
    DoubleSummaryStatistics all =
        IntStream.range(0, curve.size())
            .mapToDouble(i -> curve.value(along, i))
            .summaryStatistics();
    return new Stretch(along, all.getMin(), all.getMax());
  }

  /** Its length. */
  public double width() {
    return to - from;
  }

  /** A share of it, at its upper or lower end. */
  public Stretch end(boolean upper, double share) {
    return upper
        ? new Stretch(along, to - share * width(), to)
        : new Stretch(along, from, from + share * width());
  }

  /** The part that it shares with another; of negative width if there is none. */
  public Stretch within(Stretch other) {
    return new Stretch(along, Math.max(from, other.from), Math.min(to, other.to));
  }

  /** The mean of a column here; empty if the curve has no point here. */
  public OptionalDouble mean(Variable column, Measurement curve) {
    return rows(curve).mapToDouble(i -> curve.value(column, i)).average();
  }

  /** The straight line through the currents here. */
  public SimpleRegression trend(Measurement curve) {
    SimpleRegression line = new SimpleRegression();
    rows(curve).forEach(i -> line.addData(curve.value(along, i), curve.value(Variable.CURRENT, i)));
    return line;
  }

  /** Such as {@code from 184 mV to 250 mV}. */
  public String inWords() {
    return "from " + along.dimension().format(from, 3) + " to " + along.dimension().format(to, 3);
  }

  private IntStream rows(Measurement curve) {
    return IntStream.range(0, curve.size())
        .filter(i -> curve.value(along, i) >= from && curve.value(along, i) <= to);
  }
}
