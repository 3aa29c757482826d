package org.idae.internal.workbench.fit;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.io.instrument.ReadOptions;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.studies.timefit.Timing;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Goal;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Control;
import org.idae.internal.workbench.analysis.Option.Count;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;
import org.idae.internal.workbench.read.Recordings;

/** Measured curves with their fits, and what they imply for the case. */
public final class FitAnalysis implements Analysis {
  /** The instrument files. */
  public static final Option FILES =
      Option.input(
              Settings.OPERAND,
              "FILE",
              "Instrument files, and perhaps one case file, whose name ends in .toml")
          .taking(Count.REPEATED);

  /** A second file. */
  public static final Option COLLECTOR =
      Option.input("collector", "FILE", "The collector's current, if it is in a file of its own");

  /** The keys to derive. */
  public static final Option SOLVE_FOR =
      Option.text(
              "solve-for",
              "KEY",
              "What to find, such as diffusion, conc-red, height, gap or rate-constant; the case gives the rest. A steady wave gives one key; for other curves, part several by commas")
          .taking(Count.LISTED);

  private static final Option BASELINE =
      Option.choice("baseline", "A background current to fit", FitOptions.Baseline.values());
  private static final Option FREE_N =
      Option.toggle("free-n", "Also fit n in the slope of the wave");
  private static final Option CYCLE =
      Option.text("cycle", "N", "Only this cycle, from 1").shown(Control.FURTHER, "all");
  private static final Option DIRECTION =
      Option.choice(
              "direction", "The sweeps to fit; forward is the first", Selection.Direction.values())
          .shown(Control.FURTHER);
  private static final Option FROM =
      end("from", "Only points from this potential, time or frequency");
  private static final Option TO = end("to", "Only points up to here");
  private static final Option SIGN =
      Option.choice("sign", "How the file stores currents", FitOptions.Sign.values())
          .shown(Control.FURTHER);

  private static final Option SCAN_RATE =
      Option.of(
              Parameter.of(
                      "scan-rate",
                      Dimension.SCAN_RATE,
                      "The rate of a scan, in place of the file's")
                  .atLeast("1e-9 V/s")
                  .atMost("1e7 V/s")
                  .optional())
          .shown(Control.FURTHER, "the file's");
  private static final Option QUIET_TIME =
      Option.of(
              Parameter.of(
                      "quiet-time", Dimension.TIME, "The wait at the first potential before a scan")
                  .atLeast("0 s")
                  .atMost("1e7 s")
                  .optional())
          .shown(Control.FURTHER, "unknown");
  private static final Option POTENTIAL =
      Option.of(
              Parameter.of(
                      "potential",
                      Dimension.POTENTIAL,
                      "The potential of a step, in place of the file's")
                  .atLeast("-100 V")
                  .atMost("100 V")
                  .optional())
          .shown(Control.FURTHER, "the file's");

  private final FitService service;
  private final Recordings recordings;

  @Inject
  FitAnalysis(FitService service, Recordings recordings) {
    this.service = service;
    this.recordings = recordings;
  }

  @Override
  public Declaration declaration() {
    return new Declaration(
            "Fit measured waves, scans, steps and spectra, and find what they imply.")
        .describedAs(
            "It needs no starting values, and a steady wave needs no geometry. Several files or curves give one table.")
        .withExamples(
            "idae fit examples/aoki1988_generator.csv --collector examples/aoki1988_collector.csv",
            "idae fit examples/microchannel.toml examples/microchannel_wave.csv --solve-for diffusion",
            "idae fit examples/microchannel.toml examples/microchannel_step.csv --solve-for diffusion,conc-red",
            "idae fit examples/conductivity.toml examples/conductivity_spectrum.csv --plot fit.png")
        .withOperand(FILES)
        .withOptions(SOLVE_FOR, BASELINE, FREE_N, CYCLE, DIRECTION, FROM, TO, SIGN, COLLECTOR)
        .withOptions(SCAN_RATE, QUIET_TIME, POTENTIAL)
        .withOptions(Recordings.options())
        .serving(Goal.ANALYSE)
        .withTab("Fit", 70);
  }

  @Override
  public Answer answer(Question question) {
    Settings settings = question.settings();
    List<Path> files = settings.all(FILES).stream().map(Path::of).toList();
    FitService.Fits fits =
        service.prepare(
            question.input(),
            options(settings),
            selection(settings),
            new Timing(
                number(settings, SCAN_RATE),
                number(settings, QUIET_TIME),
                number(settings, POTENTIAL)),
            question.precision().backend());
    ReadOptions reading = Recordings.chosen(settings);
    if (settings.has(COLLECTOR) && files.size() > 1) {
      throw new InputException(
          COLLECTOR.key(), "belongs to one generator file; fit each pair apart");
    }
    Function<Path, Recording> reader = path -> recordings.read(path, reading);
    Optional<Recording> collector = settings.file(COLLECTOR).map(reader);
    FitBatch batch =
        new FitBatch(fits, reader, settings.index(Recordings.CURVE), question.caller().draws());
    question.progress().begin("Fitting", files.size() > 1 ? files.size() : 0);
    for (Path file : files) {
      batch.add(file, collector);
      question.progress().advance(1);
    }
    Answer answer = batch.result().map(Answer::of).orElseGet(Answer::none);
    Optional<Report> shown =
        batch.single().filter(fit -> question.caller().showsCase()).map(FitOutcome::report);
    shown.ifPresent(answer::shownAs);
    return answer
        .withFigure(batch::figure)
        .withWarnings(shown.map(Report::warnings).orElseGet(batch::warnings))
        .withFaults(batch::faults);
  }

  private static FitOptions options(Settings settings) {
    return new FitOptions(
        settings.has(FREE_N),
        settings.choice(BASELINE, FitOptions.Baseline.values()),
        settings.choice(SIGN, FitOptions.Sign.values()),
        settings.all(SOLVE_FOR).stream().map(String::strip).toList());
  }

  private static Selection selection(Settings settings) {
    return new Selection(
        settings.index(CYCLE).stream().mapToInt(cycle -> cycle).findFirst(),
        settings.choice(DIRECTION, Selection.Direction.values()),
        settings.text(FROM),
        settings.text(TO));
  }

  private static OptionalDouble number(Settings settings, Option option) {
    return settings.quantity(option).stream().mapToDouble(Quantity::value).findFirst();
  }

  private static Option end(String key, String help) {
    return Option.text(key, "VALUE", help).shown(Control.FURTHER, "all");
  }
}
