package org.idae.internal.workbench.fit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.Mode;
import org.idae.api.units.Dimension;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.api.SharedTable;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.studies.fit.Finding;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.studies.fit.FitResult;

/** Decides whether a scan is fitted as a steady wave or in time. */
final class ScanFits {
  /** A lag, or a change of the answer, below this share leaves a steady wave's answer standing. */
  private static final double SLIGHT = 0.01;

  private final Case input;
  private final List<String> keys;
  private final WaveFits waves;
  private final TimeFits inTime;

  ScanFits(Case input, FitOptions options, WaveFits waves, TimeFits inTime) {
    this.input = input;
    this.keys = options.solveFor().stream().distinct().toList();
    this.waves = waves;
    this.inTime = inTime;
  }

  FitOutcome fit(CurveOrigin origin, Curve curve, Optional<Curve> second) {
    if (keys.isEmpty() || !Fittable.isSweep(curve) || !inTime.hasClock(curve)) {
      return advised(waves.fit(origin, curve, second), inTime.hasClock(curve));
    }
    if (keys.size() > 1 || keys.contains(Electrolyte.DOUBLE_LAYER.key())) {
      return inTime.scan(origin, curve, second);
    }
    CurveFit wave;
    try {
      wave = waves.fit(origin, curve, second);
    } catch (InputException noWave) {
      // A sealed cell whose collector is off has currents only in time.
      if (!input.given().getOrDefault("mode", "").equals(Mode.COLLECTOR_OFF.toString())) {
        throw noWave;
      }
      return inTime.scan(origin, curve, second);
    }
    try {
      return wave.result().steadyState()
          ? checked(wave, curve, second)
          : inTime.scan(origin, curve, second);
    } catch (InputException impossible) {
      boolean matters = !wave.result().steadyState() || wave.result().isLooped();
      return matters
          ? wave.withWarning("The scan cannot be fitted in time: " + impossible.getMessage() + ".")
          : wave;
    }
  }

  /** A steady wave, with the answer of a fit in time if the scan's lag has biased its own. */
  private CurveFit checked(CurveFit wave, Curve curve, Optional<Curve> second) {
    String key = keys.get(0);
    Optional<Finding> steady = named(wave.result().findings(), key);
    Map<String, Double> values = new HashMap<>();
    steady
        .filter(unused -> !input.parameter(key).isCount())
        .ifPresent(found -> values.put(key, found.value()));
    if (!input.given().containsKey(SharedTable.FORMAL_POTENTIAL)) {
      wave.result()
          .find("half_wave_V")
          .ifPresent(half -> values.put(SharedTable.FORMAL_POTENTIAL, half.value()));
    }
    double lag = inTime.lag(curve, values);
    if (lag < SLIGHT) {
      return wave;
    }
    ModelFit timed = inTime.scan(wave.origin(), curve, second);
    Optional<Finding> exact = named(timed.log().findings(), key);
    String percent = Dimension.NUMBER.format(100 * lag, 2);
    if (!timed.describesData() || (exact.isEmpty() && steady.isEmpty())) {
      return wave.withWarning(
          "At this scan rate the case's currents lag by up to %s %%, but a fit in time %s. The wave is taken as steady, which may bias %s."
              .formatted(
                  percent,
                  timed.describesData() ? "gives no value" : "does not describe the data",
                  key));
    }
    boolean agrees =
        steady.isPresent()
            && exact.isPresent()
            && Math.abs(steady.get().value() - exact.get().value())
                <= Math.min(
                    SLIGHT * Math.abs(exact.get().value()),
                    steady.get().estimate().orElseThrow().halfWidth());
    return agrees ? wave : merged(wave, timed, percent);
  }

  private CurveFit merged(CurveFit wave, ModelFit timed, String percent) {
    FitResult steady = wave.result();
    String key = keys.get(0);
    Map<String, Finding> findings = new LinkedHashMap<>();
    steady.findings().stream()
        .filter(own -> !own.name().startsWith(key + "_"))
        .forEach(own -> findings.put(own.name(), own));
    timed.log().findings().forEach(own -> findings.put(own.name(), own));
    String note =
        "The currents lag by up to %s %% at this scan rate, so %s is from a fit in time. The plateau, half-wave potential and collection efficiency are those of a steady wave through the loop."
            .formatted(percent, key);
    return new CurveFit(
        wave.origin(),
        new FitResult(
            steady.mode(),
            steady.generator(),
            steady.collector(),
            List.copyOf(findings.values()),
            true,
            steady.cathodicPositive(),
            Stream.concat(Stream.of(note), timed.log().notes().stream()).toList(),
            timed.log().warnings()),
        Optional.of(timed));
  }

  /** Says what a scan that lags needs for a fit in time. */
  private CurveFit advised(CurveFit wave, boolean hasClock) {
    FitResult result = wave.result();
    if (!result.isLooped() || (result.steadyState() && keys.isEmpty())) {
      return wave;
    }
    String rate = "the scan rate, as `scan-rate: RATE`";
    return wave.withWarning(
        keys.isEmpty()
            ? "A looped or peak-shaped scan can be fitted in time: give the geometry%s and what to find, as `solve-for: diffusion`."
                .formatted(hasClock ? "" : ", " + rate + ",")
            : "The scan is looped or peak-shaped, which a steady wave leaves out. To fit it in time, give "
                + rate
                + ".");
  }

  private static Optional<Finding> named(List<Finding> findings, String key) {
    return findings.stream()
        .filter(finding -> finding.name().equals(key) && finding.estimate().isPresent())
        .findFirst();
  }
}
