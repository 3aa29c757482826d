package org.idae.internal.workbench.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Reading;
import org.idae.internal.workbench.current.Evaluation;
import org.jspecify.annotations.Nullable;

/**
 * Learns which results a sweep has, since the header is written before the rows. Which ones a case
 * has depends on its shape (what is given, zero or infinite, and its words) and not on its sizes,
 * so one case of each shape is solved.
 */
final class ResultCensus {
  private static final int MOST_SHAPES = 10_000;

  private final EllipticBackend backend;
  private final OptionalDouble within;
  private final Set<Object> shapes = new HashSet<>();
  private final List<Reading> readings = new ArrayList<>();
  private final Set<String> omissions = new LinkedHashSet<>();
  private boolean namesSpecies;
  private @Nullable InputException firstFault;
  private String firstPlace = "";
  private int faults;
  private boolean faultsDiffer;

  ResultCensus(EllipticBackend backend, OptionalDouble within) {
    this.within = within;
    this.backend = backend;
  }

  void offer(Object shape, CaseSource.Entry entry) {
    if (shapes.contains(shape) || shapes.size() >= MOST_SHAPES) {
      return;
    }
    try {
      Prediction prediction = Prediction.of(entry.input(), backend);
      merge(Evaluation.of(prediction).withSettling(within).readings());
      namesSpecies |= prediction.limitingSpecies().isPresent();
      Evaluation.whyNoCapacitance(prediction)
          .ifPresent(why -> omissions.add("The capacitance is left out: " + why + "."));
      shapes.add(shape);
    } catch (InputException e) {
      faults++;
      if (firstFault == null) {
        firstFault = e;
        firstPlace = entry.place();
      }
      faultsDiffer |= !Findings.kind(message(e)).equals(Findings.kind(message(firstFault)));
    }
  }

  /**
   * An example of every result, in the order of {@code current}.
   *
   * @throws InputException if all cases fail in the same way, which one message then tells
   */
  List<Reading> readings(List<CaseSource.InputColumn> inputs) {
    InputException fault = firstFault;
    if (fault == null || faultsDiffer || !readings.isEmpty()) {
      return List.copyOf(readings);
    }
    boolean varies =
        inputs.stream()
            .flatMap(input -> input.parameter().stream())
            .anyMatch(parameter -> fault.key().orElse(parameter.key()).equals(parameter.key()));
    String others = faults > 1 ? ". The other cases fail likewise" : "";
    throw varies ? new InputException(firstPlace + ": " + message(fault) + others) : fault;
  }

  /** Whether no case has been solved, though there is no one reason for that. */
  boolean isUndecided() {
    return readings.isEmpty() && faultsDiffer;
  }

  /** Why some cases lack a result that they seem meant to have. */
  Set<String> omissions() {
    return omissions;
  }

  boolean namesSpecies() {
    return namesSpecies;
  }

  static String message(InputException fault) {
    return String.valueOf(fault.getMessage()).replace(": is missing", " is missing");
  }

  /** Puts each new result after the one that it follows in its own case. */
  private void merge(List<Reading> found) {
    int next = 0;
    for (Reading reading : found) {
      int known = readings.stream().map(Reading::name).toList().indexOf(reading.name());
      if (known < 0) {
        readings.add(next, reading);
      }
      next = (known < 0 ? next : known) + 1;
    }
  }
}
