package org.idae.internal.api.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.api.electrochemistry.Moment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.electrochemistry.Transient;
import org.idae.api.elliptic.Real;
import org.idae.api.model.BulkExchange;
import org.idae.api.model.Mode;
import org.idae.api.model.Reading;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Dimension;
import org.idae.internal.api.WaveRange;

/**
 * What is measured seconds after a step, in a solution without bounds. Its steady state arrives so
 * late that convection comes first, so results that assume one are given with these beside them.
 */
public final class EarlyCurrents {
  private static final double SECONDS = 10;

  /** The conductance of a square to the bulk, over its side. */
  private static final double SQUARE = 2.30459;

  /** A current that is further than this from its steady value spoils a steady fit. */
  private static final double UNSETTLED = 0.005;

  private final Prediction prediction;

  private EarlyCurrents(Prediction prediction) {
    this.prediction = prediction;
  }

  /** Those of a case, if its solution is unbounded and a current flows. Nothing is stepped yet. */
  public static Optional<EarlyCurrents> of(Prediction prediction) {
    SolvedCell cell = prediction.cell();
    boolean apply =
        cell.bulkExchange().isPresent()
            && cell.length().isPresent()
            && cell.bands().isPresent()
            && prediction.hasSolution()
            && cell.response(0).filter(response -> Double.isInfinite(response.reach())).isPresent()
            && prediction.voltammogram().mainLimit().currentA().signum() != 0;
    return apply ? Optional.of(new EarlyCurrents(prediction)) : Optional.empty();
  }

  /** The figures 10 s after a step to the plateau. */
  public List<Reading> readings() {
    Transient step = step();
    Moment now = step.at(SECONDS);
    List<Reading> readings = new ArrayList<>();
    readings.add(reading("current", "Generator current", Dimension.CURRENT, now.currentA()));
    if (hasCollector()) {
      readings.add(
          reading("collector_current", "Collector current", Dimension.CURRENT, now.currentB()));
    }
    step.collectionEfficiency(SECONDS)
        .ifPresent(
            share ->
                readings.add(
                    reading("collection_efficiency", "Collection", Dimension.NUMBER, share)));
    step.amplification(SECONDS)
        .ifPresent(
            gain ->
                readings.add(reading("amplification", "Amplification", Dimension.NUMBER, gain)));
    readings.add(
        reading("error_estimate", "Relative error", Dimension.NUMBER, now.errorEstimate()));
    return readings;
  }

  /** Which of the two sets of figures a measurement will show. */
  public String note() {
    boolean anodic = WaveRange.risesToItsPlateau(prediction);
    return ("Expect to measure the figures after 10 s, which `current` gives for a step to the"
            + " %s plateau; `transient` gives other times. The steady ones take %s or more to arrive,"
            + " and in a real drop natural convection ends the approach after about a minute.")
        .formatted(anodic ? "anodic" : "cathodic", roughly(arrival()));
  }

  /** Why a value that is derived from a plateau, as if that were steady, may be wrong. */
  public Optional<String> fitWarning() {
    Transient step = step();
    Moment now = step.at(SECONDS);
    double excess = now.currentA() / step.finalCurrentA().orElseThrow() - 1;
    if (!(Math.abs(excess) > UNSETTLED)) {
      return Optional.empty();
    }
    return Optional.of(
        ("The plateau is taken as steady, but in this open solution that takes %s or more. After"
                + " 10 s the current of A is still %s %% %s its steady value%s. The interval leaves"
                + " out that bias; a fit in time, of a potential step or of a scan with its"
                + " `scan-rate`, does not have it.")
            .formatted(
                roughly(arrival()),
                Dimension.NUMBER.format(100 * Math.abs(excess), 2),
                excess > 0 ? "above" : "below",
                hasCollector() ? ", and the collector's is short of its own" : ""));
  }

  private Transient step() {
    return Dynamics.of(prediction).step(SECONDS, SECONDS);
  }

  private boolean hasCollector() {
    return prediction.voltammogram().experiment().mode() == Mode.BIPOTENTIOSTAT;
  }

  /** The footprint over D, for the square that conducts to the bulk as the electrodes do. */
  private double arrival() {
    SolvedCell cell = prediction.cell();
    BulkExchange bulk = cell.bulkExchange().orElseThrow();
    Real metres = cell.length().orElseThrow().times(cell.bands().orElseThrow());
    double side = bulk.fromA().plus(bulk.fromB()).times(metres).toDouble() / SQUARE;
    Solution solution = prediction.voltammogram().solution();
    return side * side / solution.diffusionOx().max(solution.diffusionRed()).toDouble();
  }

  private static String roughly(double seconds) {
    if (seconds < 100) {
      return Dimension.TIME.format(seconds, 1);
    }
    return seconds < 3000 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
  }

  private Reading reading(String name, String label, Dimension dimension, double value) {
    return new Reading(
        name + "_after_10s", label + " after 10 s", dimension, prediction.backend().of(value));
  }
}
