package org.idae.internal.studies.timefit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.internal.studies.fit.FitLog;
import org.idae.internal.studies.fit.TimePairing;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;

/** The currents to fit, the generator's first. Neighbours in a long record are averaged. */
final class Samples {
  private static final int FEWEST = 7;
  private static final int ENOUGH = 2000;

  /** A mean spans no more than this share of the time since its leg began, and these volts. */
  private static final double BRIEF = 0.03;

  private static final double NARROW = 2e-3;

  final double[] times;
  final double[] currents;

  /** How many points each is the mean of. */
  final double[] counts;

  /** The number of the generator's. */
  final int split;

  private record Point(int row, double time, double current, int count) {}

  /**
   * The selected points of a curve.
   *
   * @throws InputException if there are too few, or the collector's cannot be given times
   */
  Samples(TimedCurve curve, Programme programme, FitLog log) {
    Measurement generator = curve.generator();
    IntPredicate wanted = row -> curve.selected().test(row) && programme.isUsable(row);
    int rows = (int) IntStream.range(0, generator.size()).filter(wanted).count();
    if (rows < FEWEST) {
      throw new InputException("has %d points to fit, and a fit needs %d".formatted(rows, FEWEST));
    }
    List<Point> all =
        pooled(byRow(generator, programme).filter(p -> wanted.test(p.row)), rows, programme);
    split = all.size();
    curve
        .collector()
        .ifPresent(
            collector -> {
              all.addAll(
                  pooled(
                      paired(generator, collector, programme, log).filter(p -> wanted.test(p.row)),
                      rows,
                      programme));
              if (all.size() - split < FEWEST) {
                throw new InputException(
                    "the collector has too few points at the generator's times; give the files of one run");
              }
            });
    times = all.stream().mapToDouble(Point::time).toArray();
    currents = all.stream().mapToDouble(Point::current).toArray();
    counts = all.stream().mapToDouble(Point::count).toArray();
    double largest = DoubleStream.of(currents).limit(split).map(Math::abs).max().orElseThrow();
    if (!(largest > 1e-30 && largest < 1e9)) {
      throw new InputException(
          "has %s as its largest current; check the column and its unit"
              .formatted(Dimension.CURRENT.format(largest, 3)));
    }
  }

  int size() {
    return times.length;
  }

  /** The number of measured channels. */
  int channels() {
    return split < size() ? 2 : 1;
  }

  /** The indices of a channel: 0 for the generator, and 1 for the collector. */
  IntStream of(int channel) {
    return channel == 0 ? IntStream.range(0, split) : IntStream.range(split, size());
  }

  private static Stream<Point> byRow(Measurement channel, Programme programme) {
    return IntStream.range(0, channel.size())
        .mapToObj(
            row -> new Point(row, programme.time(row), channel.value(Variable.CURRENT, row), 1));
  }

  /** The collector's points on the generator's clock, each with the generator's next row. */
  private static Stream<Point> paired(
      Measurement generator, Measurement collector, Programme programme, FitLog log) {
    boolean timed = generator.has(Variable.TIME) && collector.has(Variable.TIME);
    if (timed
        ? generator.column(Variable.TIME).equals(collector.column(Variable.TIME))
        : generator.size() == collector.size()) {
      return byRow(collector, programme);
    }
    if (!timed) {
      throw new InputException(
          "the collector has other rows than the generator, so the two are paired by time; export both with their times");
    }
    TimePairing.warningOn(generator, collector).ifPresent(warning -> log.warn("%s", warning));
    double[] stored = generator.toArray(Variable.TIME);
    return IntStream.range(0, collector.size())
        .filter(
            i ->
                collector.value(Variable.TIME, i) >= stored[0]
                    && collector.value(Variable.TIME, i) <= stored[stored.length - 1])
        .mapToObj(
            i -> {
              double time = collector.value(Variable.TIME, i);
              int found = Arrays.binarySearch(stored, time);
              int row = found >= 0 ? found : -found - 1;
              double early =
                  found >= 0 ? 0 : (stored[row] - time) / (stored[row] - stored[row - 1]);
              double own =
                  programme.time(row)
                      - early * (programme.time(row) - programme.time(Math.max(0, row - 1)));
              return new Point(row, own, collector.value(Variable.CURRENT, i), 1);
            });
  }

  private static List<Point> pooled(Stream<Point> points, int rows, Programme programme) {
    Schedule schedule = programme.schedule(OptionalDouble.empty());
    int most = 1 + rows / ENOUGH;
    List<Point> pools = new ArrayList<>();
    points.forEachOrdered(
        point -> {
          Point pool = pools.isEmpty() ? point : pools.get(pools.size() - 1);
          int leg = schedule.legAt(point.time);
          // From the pool's middle to this point is half of its span.
          double span = 2 * Math.abs(point.time - pool.time);
          boolean near =
              pool.count < most
                  && schedule.legAt(pool.time) == leg
                  && span < BRIEF * schedule.age(leg, point.time)
                  && span * Math.abs(schedule.rate(point.time)) < NARROW
                  && point.time - programme.time(0) > span / BRIEF;
          boolean sameTread =
              pool.row != point.row && programme.tread(pool.row) == programme.tread(point.row);
          if (pools.isEmpty() || !(near || sameTread)) {
            pools.add(point);
          } else {
            double share = 1.0 / (pool.count + 1);
            pools.set(
                pools.size() - 1,
                new Point(
                    point.row,
                    pool.time + share * (point.time - pool.time),
                    pool.current + share * (point.current - pool.current),
                    pool.count + 1));
          }
        });
    return pools;
  }
}
