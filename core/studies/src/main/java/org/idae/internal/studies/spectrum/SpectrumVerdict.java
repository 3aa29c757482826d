package org.idae.internal.studies.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.idae.api.Case;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.api.SharedTable;
import org.idae.internal.studies.fit.Finding;
import org.idae.internal.studies.fit.FitLog;

/**
 * Whether a fitted model describes a spectrum. The scatter is the root mean square of |miss|/|Z|.
 */
final class SpectrumVerdict {
  /** Misses up to this many times the noise between neighbouring points are noise themselves. */
  private static final double OVER_NOISE = 2;

  /** A good meter is itself off by this much. */
  private static final double METER = 0.005;

  /**
   * Real electrodes follow a constant phase only to some per cent. Beyond this it is another cell.
   */
  private static final double MOST_MISFIT = 0.05;

  /** Nor may the misfit be more than this share of all that the spectrum does. */
  private static final double OF_VARIATION = 0.05;

  private static final double MOST_NOISE = 0.25;

  /** The double layers of real electrodes, in F/m²: from under a monolayer to platinum black. */
  private static final double LEAST_LAYER = 1e-3;

  private static final double MOST_LAYER = 100;

  private final MeasuredSpectrum data;
  private final double scatter;
  private final double noise;

  /** A fitted one that no electrode has. Any cell can mimic the case's chip at that price. */
  private final Optional<Double> strangeLayer;

  SpectrumVerdict(MeasuredSpectrum data, double[] misses, Case best, List<String> sought) {
    this.data = data;
    scatter = Math.sqrt(StatUtils.sumSq(misses) / data.size());
    noise = data.noise(misses);
    strangeLayer =
        SharedTable.quantity(best, Electrolyte.DOUBLE_LAYER)
            .filter(fitted -> sought.contains(Electrolyte.DOUBLE_LAYER.key()))
            .map(Quantity::value)
            .filter(layer -> layer < LEAST_LAYER || layer > MOST_LAYER);
  }

  boolean describesData() {
    return isNoise() ? scatter <= MOST_NOISE : isNear() && strangeLayer.isEmpty();
  }

  /** Adds the scatter, and what it means. */
  void report(FitLog log, Case input, List<String> sought) {
    log.add("scatter", "Scatter, relative to |Z|", Dimension.NUMBER, scatter);
    String layer =
        strangeLayer.map(value -> Dimension.CAPACITANCE_DENSITY.format(value, 2)).orElse("");
    if (!describesData()) {
      log.warn(
          "The model does not describe the data: its best fit misses them by %s %% of |Z|%s, so no value is given. %s",
          percent(scatter),
          isNear() && strangeLayer.isPresent() ? " even with a double layer of " + layer : "",
          advice(input, sought));
    } else if (!isNoise()) {
      log.warn(
          "The fit misses the data by %s %% of |Z|, in a pattern that is no noise. The values may be off by more than their intervals.",
          percent(scatter));
    } else if (strangeLayer.isPresent()
        && log.findings().stream().anyMatch(SpectrumVerdict::isKnownLayer)) {
      log.warn(
          "A double layer of %s is far from that of a bare metal, about 20 µF/cm². Check that the case describes the chip that was measured.",
          layer);
    }
  }

  private static boolean isKnownLayer(Finding found) {
    return found.name().equals(Electrolyte.DOUBLE_LAYER.key()) && found.determined();
  }

  private boolean isNear() {
    return scatter <= Math.min(MOST_MISFIT, OF_VARIATION * data.variation());
  }

  private boolean isNoise() {
    return scatter <= Math.max(METER, OVER_NOISE * noise);
  }

  private String advice(Case input, List<String> sought) {
    if (data.isMostlyInductive()) {
      return "Z″ is positive at most frequencies, and a capacitor's is negative; if the file holds −Z″, its heading must say so.";
    }
    List<String> more =
        Stream.concat(SpectrumKeys.usual(input).stream(), SpectrumKeys.further(input).stream())
            .filter(key -> !sought.contains(key))
            .toList();
    return "Check that the case describes the chip and any redox couple, or fit fewer frequencies with `from: FREQUENCY` and `to: FREQUENCY`"
        + (more.isEmpty() ? "." : ". Other keys to solve for are " + String.join(", ", more) + ".");
  }

  private static String percent(double share) {
    return share > 1 ? "more than 100" : Dimension.NUMBER.format(100 * share, 2);
  }
}
