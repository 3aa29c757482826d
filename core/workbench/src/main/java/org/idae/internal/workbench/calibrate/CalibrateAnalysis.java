package org.idae.internal.workbench.calibrate;

import com.google.inject.Inject;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.idae.api.InputException;
import org.idae.internal.studies.calibration.CalibrationLine;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Goal;
import org.idae.internal.workbench.analysis.KeyGroup;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Control;
import org.idae.internal.workbench.analysis.Option.Count;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;
import org.idae.internal.workbench.calibrate.SpecimenCurrents.Measured;
import org.idae.internal.workbench.read.Recordings;

/** The calibration line of a sensor, its detection limit, and the concentration of samples. */
public final class CalibrateAnalysis implements Analysis {
  /** Tables, and single standards. */
  public static final Option STANDARDS =
      Option.text(
              Settings.OPERAND,
              "TABLE",
              "A table of concentrations, each with a file or a current; or standards such as 1mM=wave.csv. Also perhaps one case file, whose name ends in .toml")
          .taking(Count.REPEATED);

  /** The samples. */
  public static final Option UNKNOWN =
      Option.text("unknown", "FILE", "A sample's instrument file, or its current. May be repeated")
          .taking(Count.REPEATED);

  static final Option FROM =
      Option.text("from", "VALUE", "Average each file's current from this potential or time")
          .shown(Control.FURTHER, "automatic");
  static final Option TO =
      Option.text("to", "VALUE", "Average it up to here").shown(Control.FURTHER, "automatic");
  private static final Option POINTS =
      Option.toggle("standards", "Give the table of the standards' currents and residuals instead")
          .shown(Control.NONE);

  private final Recordings recordings;

  @Inject
  CalibrateAnalysis(Recordings recordings) {
    this.recordings = recordings;
  }

  @Override
  public Declaration declaration() {
    return new Declaration(
            "A calibration line, its detection limit, and the concentration of samples.")
        .describedAs(
            "The table has a column such as `concentration (mM)`, and a column `file` or `current (uA)`. Its files are found from the table's folder. With a case, the slope is also predicted.")
        .withExamples(
            "idae calibrate examples/calibration/standards.csv --unknown examples/calibration/sample.csv",
            "idae calibrate 0mM=0.02uA 0.5mM=4.1uA 1mM=8.1uA 2mM=16.3uA --unknown 6uA")
        .withOperand(STANDARDS)
        .withOptions(UNKNOWN, FROM, TO, POINTS)
        .withOptions(
            Recordings.options().stream()
                .map(
                    one ->
                        one.equals(Recordings.CURVE)
                            ? one.shown(Control.FURTHER, "the only one")
                            : one)
                .toList())
        .without(Declaration.Trait.PRECISION)
        .serving(Goal.ANALYSE)
        .ignoring(KeyGroup.DOUBLE_LAYER, KeyGroup.DIELECTRIC)
        .without(Declaration.Trait.HEADLINE)
        .withTab("Calibrate", 75);
  }

  @Override
  public Answer answer(Question question) {
    List<Path> inputs = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<Specimen> specimens = specimens(question.settings(), inputs, warnings);
    specimens.forEach(one -> one.file().ifPresent(inputs::add));
    List<Specimen> known = specimens.stream().filter(Specimen::isStandard).toList();
    SpecimenCurrents currents = new SpecimenCurrents(question, recordings, known);
    List<Measured> standards = known.stream().map(currents::of).toList();
    CalibrationLine line =
        new CalibrationLine(
            known.stream().mapToDouble(one -> one.concentration().orElseThrow()).toArray(),
            Calibration.currents(standards));
    List<Measured> unknowns = new ArrayList<>();
    List<InputException> faults = new ArrayList<>();
    for (Specimen sample : specimens.stream().filter(one -> !one.isStandard()).toList()) {
      try {
        unknowns.add(currents.of(sample));
      } catch (InputException e) {
        faults.add(e);
      }
    }
    PredictedSlope predicted =
        PredictedSlope.of(
            question.input(), currents.gauge().flatMap(Gauge::oxidises), question.doubles());
    Calibration calibration = new Calibration(line, standards, unknowns, predicted);
    warnings.addAll(currents.warnings());
    warnings.addAll(calibration.warnings());
    if (currents.gauge().isEmpty()
        && (question.settings().has(FROM) || question.settings().has(TO))) {
      warnings.add("No current comes from a file, so the range to average over changes nothing.");
    }
    CalibrationReport report =
        new CalibrationReport(calibration, notes(calibration, currents, specimens), warnings);
    return Answer.of(question.settings().has(POINTS) ? report.standards() : report)
        .shownAs(report.page())
        .withFigure(() -> calibration.figure(question.title()).withResults(report.results()))
        .withWarnings(warnings)
        .withFaults(() -> faults)
        .withInputs(inputs);
  }

  private static List<Specimen> specimens(
      Settings settings, List<Path> tables, List<String> warnings) {
    List<Specimen> specimens = new ArrayList<>();
    for (String word : settings.all(STANDARDS)) {
      int cut = word.indexOf('=');
      if (cut < 0 || new File(word).exists()) {
        tables.add(Specimen.path(word));
        StandardsTable table = new StandardsTable(Specimen.path(word));
        specimens.addAll(table.specimens());
        warnings.addAll(table.warnings());
        continue;
      }
      try {
        specimens.add(
            Specimen.of(Specimen.concentrationOf(word.substring(0, cut)), word.substring(cut + 1)));
      } catch (InputException e) {
        throw new InputException(word + ": " + e.reason());
      }
    }
    try {
      settings
          .all(UNKNOWN)
          .forEach(text -> specimens.add(Specimen.of(OptionalDouble.empty(), text)));
    } catch (InputException e) {
      throw new InputException(UNKNOWN.key(), e.reason());
    }
    return specimens;
  }

  private static List<String> notes(
      Calibration calibration, SpecimenCurrents currents, List<Specimen> specimens) {
    List<String> notes = new ArrayList<>(currents.gauge().map(Gauge::notes).orElse(List.of()));
    if (!notes.isEmpty() && specimens.stream().anyMatch(one -> one.typed().isPresent())) {
      notes.add(
          "A typed current must be read in the same way, and have the sign that the files have.");
    }
    notes.add(
        "The detection limit is 3.3 times the scatter over the sensitivity. It and the intervals take the scatter to be the same at every concentration.");
    if (!calibration.line().canShowCurvature()) {
      notes.add(
          "It takes four standards, at three concentrations or more, to test whether the response is curved.");
    }
    notes.addAll(calibration.predicted().notes());
    return notes;
  }
}
