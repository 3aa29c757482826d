package org.idae.internal.io.instrument;

import static org.idae.internal.api.Spelling.quote;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.studies.measurement.Variable;

/** A curve whose points are still coming. Once they are all there, it settles its technique. */
final class CurveDraft {
  /** Without a time, fewer points at one potential are no evidence of a hold. */
  private static final int SHORTEST_HOLD = 8;

  /** Z″ that is positive at more than this share of the frequencies suggests a lost minus sign. */
  private static final double INDUCTIVE_SHARE = 0.75;

  /** A current that varies by less than this share of itself may have been set. */
  private static final double HELD_CURRENT = 0.02;

  private final RecordingBuilder intake;
  private final String title;
  private final Optional<StatedTechnique> stated;
  private final OptionalDouble scanRate;
  private final Points generator = new Points(null);
  private final Points collector = new Points(generator);

  CurveDraft(
      RecordingBuilder intake,
      String title,
      Optional<StatedTechnique> stated,
      OptionalDouble scanRate) {
    this.intake = intake;
    this.title = title;
    // The DC points between the frequencies of a spectrum have to speak for themselves.
    this.stated = stated.filter(name -> !name.is(Technique.IMPEDANCE));
    this.scanRate = scanRate;
  }

  Points generator() {
    return generator;
  }

  Points collector() {
    return collector;
  }

  boolean isEmpty() {
    return generator.size() + collector.size() == 0;
  }

  /** The curve, unless it is of a technique that idae does not read. */
  Optional<Curve> finish(int number) {
    List<Points> channels = Stream.of(generator, collector).filter(p -> p.size() > 0).toList();
    for (Points points : channels) {
      if (points.lacksSomeTimes()) {
        intake.warnOfFile("curve " + number + " lacks the time of some points, so none is given.");
      }
      if (points.dropCutEnd()) {
        intake.warnOfFile(
            "the last current is far beyond all others, as if the file were cut in the"
                + " middle of a number, and is left out.");
      }
    }
    List<Measurement> measured = channels.stream().map(Points::measurement).toList();
    return technique(measured.get(0), number)
        .map(
            technique -> {
              List<Channel> both =
                  IntStream.range(0, channels.size())
                      .mapToObj(i -> channel(measured.get(i), channels.get(i).cycles(), technique))
                      .toList();
              return new Curve(
                  number,
                  title,
                  technique,
                  technique == Technique.VOLTAMMETRY ? scanRate : OptionalDouble.empty(),
                  both.get(0),
                  both.stream().skip(1).findFirst());
            });
  }

  private static Channel channel(Measurement points, Cycles marked, Technique technique) {
    if (technique == Technique.CHRONOAMPEROMETRY) {
      return new Channel(points, Cycles.ONE);
    }
    boolean unmarked =
        technique == Technique.VOLTAMMETRY && marked.count() == 1 && points.has(Variable.POTENTIAL);
    return new Channel(
        points, unmarked ? Cycles.atTurns(points.column(Variable.POTENTIAL)) : marked);
  }

  private Optional<Technique> technique(Measurement points, int number) {
    if (points.has(Variable.FREQUENCY)) {
      checkSign(points, number);
      return Optional.of(Technique.IMPEDANCE);
    }
    Optional<Technique> given = intake.options().technique().filter(t -> t != Technique.IMPEDANCE);
    if (given.isEmpty() && stated.isPresent() && stated.get().technique().isEmpty()) {
      intake.passOver(
          "curve %d is %s, a technique that idae does not read"
              .formatted(number, quote(stated.get().words())),
          "to take its columns as they are, give --technique");
      return Optional.empty();
    }
    if (given.isPresent() && stated.isPresent() && !stated.get().is(given.get())) {
      intake.warnOfFile("--technique overrides " + quote(stated.get().words()) + ".");
    }
    Technique technique =
        given.or(() -> stated.flatMap(StatedTechnique::technique)).orElseGet(() -> shown(points));
    if (technique != Technique.CHRONOAMPEROMETRY && !points.has(Variable.POTENTIAL)) {
      throw intake.fault(
          "curve %d is %s, but has no potential; export that too, or give --potential-column"
              .formatted(number, technique));
    }
    if (technique == Technique.CHRONOAMPEROMETRY && !points.has(Variable.TIME)) {
      intake.warnOfFile(
          "curve %d holds its potential but has no time; give --time-column and --time-unit."
              .formatted(number));
    }
    if (given.isEmpty() && stated.isEmpty() && technique == Technique.VOLTAMMETRY) {
      checkCurrentMoves(points, number);
    }
    return Optional.of(technique);
  }

  private static Technique shown(Measurement points) {
    if (!points.has(Variable.POTENTIAL)) {
      return Technique.CHRONOAMPEROMETRY;
    }
    return points.has(Variable.TIME) || points.size() >= SHORTEST_HOLD
        ? Waveform.of(points.column(Variable.POTENTIAL))
        : Technique.VOLTAMMETRY;
  }

  private void checkCurrentMoves(Measurement points, int number) {
    DoubleSummaryStatistics current =
        IntStream.range(0, points.size())
            .mapToDouble(i -> points.value(Variable.CURRENT, i))
            .summaryStatistics();
    boolean held =
        current.getMax() - current.getMin() <= HELD_CURRENT * Math.abs(current.getAverage());
    if (held && points.has(Variable.TIME) && points.size() >= SHORTEST_HOLD) {
      intake.warnOfFile(
          "curve %d is taken for voltammetry, but its current holds, as in chronopotentiometry."
              .formatted(number));
    }
  }

  private void checkSign(Measurement points, int number) {
    long inductive =
        IntStream.range(0, points.size()).filter(i -> points.value(Variable.Z_IMAG, i) > 0).count();
    if (inductive > INDUCTIVE_SHARE * points.size()) {
      intake.warnOfFile(
          "Z″ of curve %d is mostly positive, as an inductor's is. If the file holds −Z″ or the negated phase, give --z-imag-unit=-ohm or --phase-unit=-deg."
              .formatted(number));
    }
  }
}
