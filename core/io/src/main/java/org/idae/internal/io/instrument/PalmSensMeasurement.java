package org.idae.internal.io.instrument;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.studies.measurement.Variable;
import org.jspecify.annotations.Nullable;

/**
 * One measurement of a PalmSens session. Its curves are what PSTrace plots; its data set has the
 * arrays behind them, and a spectrum's only copy.
 */
final class PalmSensMeasurement {
  private static final Pattern METHOD = Pattern.compile("(?m)^METHOD_ID=(\\w+)");
  private static final Pattern SCAN_RATE = Pattern.compile("(?m)^SCAN_RATE=(\\S+)");

  /** An array in SI units. Its variable is null if idae has no use for it. */
  record Array(@Nullable Variable variable, Doubles numbers) {}

  /** Two arrays that are plotted against each other. */
  record Plotted(String title, Array x, Array y) {}

  /** The arrays that belong together. */
  record DataSet(String title, List<Array> arrays) {
    List<Doubles> all(Variable variable) {
      return arrays.stream().filter(a -> a.variable == variable).map(Array::numbers).toList();
    }
  }

  final DataSet data = new DataSet("", new ArrayList<>());
  final List<DataSet> spectra = new ArrayList<>();
  final List<Plotted> curves = new ArrayList<>();

  /** The arrays that differ from all before them. */
  final List<Doubles> distinct = new ArrayList<>();

  String title = "";
  String method = "";

  void addTo(RecordingBuilder intake) {
    List<DataSet> impedances =
        spectra.stream().anyMatch(PalmSensMeasurement::isSpectrum) ? spectra : List.of(data);
    impedances.stream()
        .filter(PalmSensMeasurement::isSpectrum)
        .forEach(set -> addSpectrum(set, intake));
    if (impedances.stream().anyMatch(PalmSensMeasurement::isSpectrum)) {
      return;
    }
    List<Plotted> usable =
        curves.stream()
            .filter(c -> c.y.variable == Variable.CURRENT)
            .filter(c -> c.x.variable == Variable.POTENTIAL || c.x.variable == Variable.TIME)
            .toList();
    List<Plotted> chosen = usable.isEmpty() ? unplotted() : usable;
    List<Doubles> measured = data.all(Variable.CURRENT);
    for (int k = 0; k < chosen.size(); k++) {
      Plotted curve = chosen.get(k);
      Doubles current = curve.y.numbers;
      boolean paired = measured.size() == chosen.size() && measured.get(k).size() == current.size();
      // PSTrace takes the spikes out of the transient that it plots.
      if (paired && curve.x.variable == Variable.TIME) {
        current = measured.get(k);
      }
      addCurve(curve, current, paired ? k == 0 : measured.indexOf(current) == 0, intake);
    }
  }

  private static boolean isSpectrum(DataSet set) {
    return Stream.of(Variable.FREQUENCY, Variable.Z_REAL, Variable.Z_IMAG)
        .noneMatch(variable -> set.all(variable).isEmpty());
  }

  private void addSpectrum(DataSet set, RecordingBuilder intake) {
    for (int k = 0; k < set.all(Variable.FREQUENCY).size(); k++) {
      Map<Variable, Doubles> columns = new EnumMap<>(Variable.class);
      for (Variable variable : List.of(Variable.FREQUENCY, Variable.Z_REAL, Variable.Z_IMAG)) {
        if (set.all(variable).size() <= k) {
          throw intake.fault(
              "has a spectrum that lacks " + variable.label() + "; export it as CSV");
        }
        columns.put(variable, set.all(variable).get(k));
      }
      if (k == 0) {
        complete(columns, Variable.TIME, set, set.all(Variable.FREQUENCY).get(0).size());
      }
      String name = set.title.isEmpty() ? title : set.title;
      intake.fill(
          intake.last(intake.newCurve(name, Optional.empty(), OptionalDouble.empty())), columns);
    }
  }

  /** The curves of a data set that was saved with no plot. */
  private List<Plotted> unplotted() {
    List<Plotted> found = new ArrayList<>();
    Array x = null;
    for (Array array : data.arrays) {
      if (array.variable == Variable.POTENTIAL || (array.variable == Variable.TIME && x == null)) {
        x = array;
      } else if (array.variable == Variable.CURRENT && x != null) {
        found.add(new Plotted(title, x, array));
      }
    }
    return found;
  }

  /** The data set's first time and potential go with its first current only. */
  private void addCurve(Plotted curve, Doubles current, boolean first, RecordingBuilder intake) {
    Variable x = Objects.requireNonNull(curve.x.variable);
    Map<Variable, Doubles> columns = new EnumMap<>(Variable.class);
    columns.put(x, curve.x.numbers);
    columns.put(Variable.CURRENT, current);
    if (first) {
      Variable other = x == Variable.TIME ? Variable.POTENTIAL : Variable.TIME;
      complete(columns, other, data, current.size());
    }
    Matcher id = METHOD.matcher(method);
    // A title can be edited, so it counts only where there is no method.
    Optional<StatedTechnique> stated =
        StatedTechnique.named(id.find() ? spelt(id.group(1)) : title)
            .filter(
                name ->
                    name.technique().isEmpty()
                        || name.is(Technique.CHRONOAMPEROMETRY) == (x == Variable.TIME));
    Preamble settings = new Preamble();
    SCAN_RATE.matcher(method).results().forEach(rate -> settings.addScanRate(rate.group(1), "V/s"));
    CurveDraft draft = intake.newCurve(curve.title, stated, settings.scanRate());
    intake.fill(
        x == Variable.POTENTIAL && curves.contains(curve) ? draft : intake.last(draft), columns);
  }

  private static String spelt(String id) {
    return Set.of("pot", "mp", "lsp", "scp").contains(id) ? "potentiometry" : id;
  }

  /** Adds the set's first array of a variable if it has a value for every point. */
  private static void complete(
      Map<Variable, Doubles> columns, Variable variable, DataSet set, int size) {
    set.all(variable).stream()
        .limit(1)
        .filter(all -> all.size() == size)
        .filter(all -> IntStream.range(0, size).allMatch(i -> Double.isFinite(all.get(i))))
        .forEach(all -> columns.put(variable, all));
  }
}
