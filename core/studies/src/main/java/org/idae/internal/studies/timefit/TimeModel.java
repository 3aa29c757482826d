package org.idae.internal.studies.timefit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Kinetics;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.api.SteadyAssumptions;
import org.idae.internal.api.dynamics.Chemistry;
import org.idae.internal.api.dynamics.FinalState;
import org.idae.internal.api.dynamics.Simulator;
import org.idae.internal.api.dynamics.Stepper;
import org.idae.internal.api.dynamics.TimeRemarks;
import org.idae.internal.api.dynamics.Track;
import org.idae.internal.studies.fit.FitLog;
import org.idae.internal.studies.fit.Inputs;

/** The currents of trial cases. A cell is solved again only if a trial changes its geometry. */
final class TimeModel {
  private static final int MOST_CELLS = 8;

  private record Cell(Prediction prediction, Simulator simulator) {}

  /** The currents at some samples, and whether a counter electrode ran out. */
  static final class Currents {
    final double[] amperes;
    boolean depleted;

    /** The largest (I_A − I_B)/2. */
    double between;

    Currents(int size) {
      amperes = new double[size];
    }
  }

  private final Case start;
  private final EllipticBackend backend;
  private final Map<Values, Cell> cells = new HashMap<>();
  private final Optional<String> rateKey;
  private final Optional<String> alphaKey;

  /**
   * For a case with a value for each key that is sought.
   *
   * @throws org.idae.api.InputException if it is incomplete, or its model has no response
   */
  TimeModel(Case start, List<String> keys, EllipticBackend backend) {
    this.start = start;
    this.backend = backend;
    Prediction first = Prediction.of(start, backend);
    cells.put(start.cell(), new Cell(first, new Simulator(first.cell())));
    Optional<Kinetics> kinetics = first.cell().kinetics();
    rateKey = kinetics.flatMap(own -> keyOf(keys, Dimension.VELOCITY, own.rateConstant()));
    alphaKey = kinetics.flatMap(own -> keyOf(keys, Dimension.NUMBER, own.transferCoefficient()));
    cell(start).simulator.start(chemistry(start), 0, 1, 1);
  }

  Chemistry chemistry(Case trial) {
    Chemistry own = Chemistry.of(trial, backend, cell(trial).prediction.cell().kinetics());
    return own.withKinetics(
        rateKey.map(key -> Inputs.value(trial, key)).orElse(own.rateConstant()),
        alphaKey.map(key -> Inputs.value(trial, key)).orElse(own.transferCoefficient()));
  }

  /**
   * Runs a schedule.
   *
   * @param charging whether the double layer's current is included
   */
  Currents run(Case trial, Schedule schedule, Samples samples, int detail, boolean charging) {
    Chemistry chemistry = charging ? chemistry(trial) : chemistry(trial).withDoubleLayer(0);
    double earliest =
        schedule.legs().stream()
            .mapToDouble(leg -> Math.min(leg.earliest(), leg.duration()))
            .min()
            .orElseThrow();
    Stepper stepper = cell(trial).simulator.start(chemistry, detail, earliest, schedule.duration());
    List<Track> tracks = new ArrayList<>();
    schedule.legs().forEach(leg -> tracks.add(stepper.run(leg)));
    Currents currents = new Currents(samples.size());
    currents.depleted = tracks.stream().anyMatch(Track::wasCounterDepleted);
    for (int i = 0; i < samples.size(); i++) {
      int leg = schedule.legAt(samples.times[i]);
      double age = schedule.age(leg, samples.times[i]);
      double b = tracks.get(leg).currentB(age);
      currents.amperes[i] = i < samples.split ? tracks.get(leg).currentA(age) : b;
      if (i < samples.split) {
        currents.between = Math.max(currents.between, Math.abs(currents.amperes[i] - b) / 2);
      }
    }
    return currents;
  }

  /** Adds what any result in time assumes, and why it may be wrong. */
  void remark(Case best, double duration, Currents currents, double error, FitLog log) {
    Cell cell = cell(best);
    Chemistry chemistry = chemistry(best);
    Prediction prediction = cell.prediction.with(pinned(best));
    Optional<FinalState> limit = Optional.empty();
    if (chemistry.diffusionOx() != chemistry.diffusionRed()
        && SteadyAssumptions.holdIn(prediction.cell(), chemistry.mode())) {
      Voltammogram wave = prediction.voltammogram();
      limit = FinalState.of(prediction.cell(), wave, wave.mainLimit());
    }
    TimeRemarks remarks =
        new TimeRemarks(prediction, chemistry, cell.simulator.samples(chemistry, 0).response());
    remarks.assumptions(List.of()).forEach(note -> log.note("%s", note));
    remarks
        .warnings(duration, error, currents.depleted, limit)
        .forEach(warning -> log.warn("%s", warning));
    Electrolyte.ohmicWarnings(best, prediction.cell(), currents.between, "at the largest current")
        .forEach(warning -> log.warn("%s", warning));
  }

  private Cell cell(Case trial) {
    Case pinned = pinned(trial);
    if (cells.size() > MOST_CELLS && !cells.containsKey(pinned.cell())) {
      cells.clear();
    }
    return cells.computeIfAbsent(
        pinned.cell(),
        unused -> {
          Prediction prediction = Prediction.of(pinned, backend);
          return new Cell(prediction, new Simulator(prediction.cell()));
        });
  }

  /** A response does not depend on the kinetics, so the cell keeps those of the start. */
  private Case pinned(Case trial) {
    Case pinned = trial;
    for (String key : Stream.concat(rateKey.stream(), alphaKey.stream()).toList()) {
      pinned = pinned.with(key, Inputs.value(start, key));
    }
    return pinned;
  }

  private Optional<String> keyOf(List<String> keys, Dimension dimension, double value) {
    return keys.stream()
        .filter(start.cell()::declares)
        .filter(
            key ->
                start.parameter(key).dimension() == dimension && Inputs.value(start, key) == value)
        .findFirst();
  }
}
