package org.idae.internal.studies.timefit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.idae.api.model.Mode;
import org.idae.internal.studies.fit.FitOptions;

/** A current that is fitted beside the cell's: a multiple of a known shape. */
final class Background {
  final String name;
  final String label;

  /** At each sample, for one ampere. */
  final double[] shape;

  private Background(String name, String label, int size, IntToDoubleFunction shape) {
    this.name = name;
    this.label = label;
    this.shape = IntStream.range(0, size).mapToDouble(shape).toArray();
  }

  /** The charging current C dE/dt of a scan, as its size at a rate. */
  static Background charging(Samples samples, Schedule schedule, double rate, Mode mode) {
    double returning = mode.hasExternalCounter() ? 0 : -1;
    return new Background(
        "charging_current",
        "Charging current",
        samples.size(),
        i -> (i < samples.split ? 1 : returning) * schedule.rate(samples.times[i]) / rate);
  }

  /** The baseline of each channel. */
  static List<Background> baselines(
      Samples samples, Schedule schedule, FitOptions.Baseline baseline) {
    List<Background> all = new ArrayList<>();
    boolean sloping = baseline == FitOptions.Baseline.SLOPING;
    for (int channel = 0;
        channel < samples.channels() && baseline != FitOptions.Baseline.NONE;
        channel++) {
      boolean first = channel == 0;
      String name = first ? "baseline" : "collector_baseline";
      String label = first ? "Baseline" : "Collector's baseline";
      IntPredicate own = i -> (i < samples.split) == first;
      all.add(
          new Background(
              name, label + (sloping ? " at 0 V" : ""), samples.size(), i -> own.test(i) ? 1 : 0));
      if (sloping) {
        all.add(
            new Background(
                name + "_per_volt",
                label + " per volt",
                samples.size(),
                i -> own.test(i) ? schedule.potential(samples.times[i]) : 0));
      }
    }
    return all;
  }
}
