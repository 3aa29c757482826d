package org.idae.internal.workbench.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.idae.api.InputException;
import org.idae.internal.io.cases.Quantities;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.studies.calibration.Stretch;
import org.idae.internal.studies.measurement.Variable;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;
import org.idae.internal.workbench.read.Recordings;
import org.jspecify.annotations.Nullable;

/** Gives each specimen its current: the typed one, or that of its file by one {@link Gauge}. */
final class SpecimenCurrents {
  private static final int MOST_NAMED = 6;

  /**
   * A specimen with its current.
   *
   * @param specimen what was measured
   * @param current in amperes, with the sign that was stored or typed
   * @param steady false if its file gives reason to doubt that
   */
  record Measured(Specimen specimen, double current, boolean steady) {}

  private final Question question;
  private final Recordings recordings;
  private final Map<Specimen, SpecimenCurve> curves = new HashMap<>();
  private final Map<String, List<String>> doubted = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable Gauge gauge;
  private @Nullable SpecimenCurve first;

  /** Reads the files of the standards, which decide how every current is taken. */
  SpecimenCurrents(Question question, Recordings recordings, List<Specimen> standards) {
    this.question = question;
    this.recordings = recordings;
    List<Specimen> filed =
        standards.stream()
            .filter(one -> one.typed().isEmpty())
            .sorted(Comparator.comparingDouble(one -> one.concentration().orElseThrow()))
            .toList();
    question.progress().begin("Reading", filed.size());
    Set<List<Object>> seen = new HashSet<>();
    for (Specimen standard : filed) {
      curve(standard);
      if (!seen.add(List.of(standard.file().orElseThrow().normalize(), standard.curve()))) {
        warnings.add(
            standard.name()
                + " is listed more than once, which makes the intervals too narrow. Give each file once: in a table or by itself.");
      }
      question.progress().advance(1);
    }
    if (!filed.isEmpty()) {
      gauge = gauge(filed.stream().map(this::curve).toList());
    }
  }

  /**
   * The current of a standard or an unknown.
   *
   * @throws InputException if its file gives none
   */
  Measured of(Specimen specimen) {
    if (specimen.typed().isPresent()) {
      return new Measured(specimen, specimen.typed().getAsDouble(), true);
    }
    SpecimenCurve curve = curve(specimen);
    try {
      if (gauge == null) {
        gauge = gauge(List.of(curve));
      }
      Gauge.Taken taken = gauge.take(curve);
      taken
          .doubt()
          .ifPresent(
              why -> doubted.computeIfAbsent(why, none -> new ArrayList<>()).add(specimen.name()));
      return new Measured(specimen, taken.current(), taken.doubt().isEmpty());
    } catch (InputException e) {
      throw specimen.locate(e);
    }
  }

  /** How the files were read; empty if there were none. */
  Optional<Gauge> gauge() {
    return Optional.ofNullable(gauge);
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    doubted.forEach(
        (why, names) ->
            all.add(
                "%s%s: this is not a steady current, since %s. It is used all the same."
                    .formatted(
                        names.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")),
                        names.size() > MOST_NAMED
                            ? " and " + (names.size() - MOST_NAMED) + " more"
                            : "",
                        why)));
    return all;
  }

  private SpecimenCurve curve(Specimen specimen) {
    try {
      return curves.computeIfAbsent(specimen, this::read);
    } catch (InputException e) {
      throw specimen.locate(e);
    }
  }

  private SpecimenCurve read(Specimen specimen) {
    Settings settings = question.settings();
    Recording file = recordings.read(specimen.file().orElseThrow(), Recordings.chosen(settings));
    warnings.addAll(file.warnings());
    SpecimenCurve curve = SpecimenCurve.of(specimen, file, settings.index(Recordings.CURVE));
    if (first == null) {
      first = curve;
    } else if (first.along() != curve.along()) {
      throw curve.fault(
          "is %s, but %s is %s; measure all alike, or type the currents"
              .formatted(curve.kind(), first.specimen().name(), first.kind()));
    }
    return curve;
  }

  private Gauge gauge(List<SpecimenCurve> rising) {
    SpecimenCurve strongest = rising.get(rising.size() - 1);
    Variable along = strongest.along();
    Optional<Double> from = end(CalibrateAnalysis.FROM, along);
    Optional<Double> to = end(CalibrateAnalysis.TO, along);
    double one = from.orElse(Double.NEGATIVE_INFINITY);
    double other = to.orElse(Double.POSITIVE_INFINITY);
    Optional<Stretch> chosen =
        from.or(() -> to)
            .map(any -> new Stretch(along, Math.min(one, other), Math.max(one, other)));
    return along == Variable.TIME
        ? new FinalCurrentGauge(strongest, chosen)
        : new PlateauGauge(rising, chosen, question.input(), question.doubles());
  }

  private Optional<Double> end(Option option, Variable along) {
    return question
        .settings()
        .text(option)
        .map(text -> Quantities.parse(option.key(), text, along.dimension()).value());
  }
}
