package org.idae.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Flow;
import org.idae.api.model.Mode;
import org.idae.api.model.Reading;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Dimension;
import org.idae.internal.api.SteadyAssumptions;
import org.idae.internal.api.dynamics.EarlyCurrents;

/** Collects the results that a case's inputs allow. */
final class Readings {
  private final List<Reading> all = new ArrayList<>();

  /** Where figures after 10 s follow, the steady ones say which they are. */
  private final boolean marksSteady;

  private Readings(boolean marksSteady) {
    this.marksSteady = marksSteady;
  }

  static OperatingPoint reportedLimit(Voltammogram wave) {
    return wave.hasTwoPlateaus() ? wave.anodicLimit() : wave.mainLimit();
  }

  static List<Reading> of(Prediction prediction, boolean withEarly) {
    Optional<EarlyCurrents> early = withEarly ? EarlyCurrents.of(prediction) : Optional.empty();
    Readings readings = new Readings(early.isPresent());
    SolvedCell cell = prediction.cell();
    Optional<Flow> flow = cell.flow();
    if (flow.isEmpty()) {
      readings.number("shape_factor", "Shape factor G", cell.shapeFactor());
    }
    Optional<Real> length = cell.length();
    Optional<Real> bands = cell.bands();
    if (prediction.hasSolution() && length.isPresent()) {
      readings.currents(prediction, bands.isPresent());
    }
    if (flow.isPresent() && prediction.hasSolution()) {
      readings.all.addAll(FlowReadings.of(prediction, flow.get()));
    }
    if (flow.isEmpty() && length.isPresent() && bands.isPresent()) {
      Real conductance = cell.shapeFactor().times(length.get()).times(bands.get());
      readings.all.add(
          new Reading(
              "cell_constant",
              "Cell constant 1/(N L G)",
              Dimension.INVERSE_LENGTH,
              prediction.backend().of(1).over(conductance)));
    }
    if (!prediction.experiment().mode().hasExternalCounter() && cell.bulkExchange().isEmpty()) {
      cell.meanXi().ifPresent(mean -> readings.number("mean_xi", "Mean concentration ξ", mean));
    }
    readings.all.addAll(cell.readings());
    prediction
        .errorEstimate()
        .ifPresent(
            error ->
                readings.number(
                    "error_estimate", "Estimated relative error", prediction.backend().of(error)));
    early.ifPresent(figures -> readings.all.addAll(figures.readings()));
    if (prediction.hasCapacitance()) {
      Capacitance capacitance = prediction.capacitance();
      readings.all.add(
          new Reading("capacitance", "Capacitance", Dimension.CAPACITANCE, capacitance.farads()));
      readings.number(
          "capacitance_error_estimate",
          "Capacitance's relative error",
          prediction.backend().of(capacitance.errorEstimate().orElse(0)));
    }
    return Collections.unmodifiableList(readings.all);
  }

  private void currents(Prediction prediction, boolean counted) {
    Voltammogram wave = prediction.voltammogram();
    OperatingPoint limit = reportedLimit(wave);
    if (counted) {
      current("limiting_current", "Limiting current", limit.currentA());
    }
    if (prediction.input().model().isArray()) {
      current("limiting_current_per_band", "Limiting current per band", limit.bandCurrentA());
    }
    if (counted && wave.hasTwoPlateaus()) {
      current(
          "cathodic_limiting_current",
          "Cathodic limiting current",
          wave.cathodicLimit().currentA());
    }
    if (counted
        && SteadyAssumptions.isFed(prediction.cell())
        && wave.experiment().mode() != Mode.COLLECTOR_OFF) {
      String when = marksSteady ? ", if steady" : "";
      current("collector_current", "Collector current" + when, limit.currentB());
      OperatingPoint main = wave.mainLimit();
      if (main.currentA().signum() != 0) {
        number(
            "collection_efficiency",
            "Collection efficiency" + when,
            main.currentB().negate().over(main.currentA()));
      }
      wave.amplification().ifPresent(gain -> number("amplification", "Amplification" + when, gain));
    }
  }

  private void number(String name, String label, Real value) {
    all.add(new Reading(name, label, Dimension.NUMBER, value));
  }

  private void current(String name, String label, Real value) {
    all.add(new Reading(name, label, Dimension.CURRENT, value));
  }
}
