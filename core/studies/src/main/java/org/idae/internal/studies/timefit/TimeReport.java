package org.idae.internal.studies.timefit;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.idae.api.units.Dimension;
import org.idae.internal.studies.fit.FitLog;
import org.idae.internal.studies.fit.Inputs;
import org.idae.internal.studies.inverse.CaseFit;
import org.idae.internal.studies.leastsquares.Estimate;

/** Judges a fit in time, and puts it into findings and words. */
final class TimeReport {
  private final Comparison curve;
  private final TimeSearch search;
  private final Schedule schedule;
  private final FitLog log = new FitLog();

  TimeReport(Comparison curve, TimeSearch search) {
    this.curve = curve;
    this.search = search;
    schedule = curve.programme.schedule(OptionalDouble.empty());
  }

  TimeFitResult result(String causes, boolean flipped, FitLog remarks) {
    CaseFit fit = search.fit();
    Misfit misfit = search.misfit();
    Samples samples = curve.samples;
    misfit.explain(
        causes, i -> (isScan() ? Dimension.POTENTIAL : Dimension.TIME).format(place(i), 4), log);
    Optional<Estimate> lead = Optional.empty();
    if (misfit.describes()) {
      fit.report(log);
      for (int k = 0; k < curve.backgrounds.size(); k++) {
        int index = k;
        Background background = curve.backgrounds.get(k);
        log.add(
            background.name,
            background.label,
            Dimension.CURRENT,
            fit.ofExtras(extras -> curve.unit * extras[index]));
      }
      if (curve.lead(fit.extras()).isPresent()) {
        lead =
            Optional.of(
                positive(fit.ofExtras(extras -> Math.log(curve.lead(extras).orElseThrow()))));
      }
      remarkOnStairs();
    } else {
      fit.withhold(log);
    }
    curve.programme.explain(lead, log);
    log.addAll(remarks);
    if (misfit.describes()) {
      search.remarkOnModel(log);
    }
    double[] fitted = search.fitted();
    double variance =
        samples
            .of(0)
            .mapToDouble(i -> samples.counts[i] * Math.pow(curve.measured[i] - fitted[i], 2))
            .average()
            .orElseThrow();
    log.add("residual", "Scatter about the fit", Dimension.CURRENT, Math.sqrt(variance));
    return new TimeFitResult(
        isScan(),
        curve.model.chemistry(fit.best()).mode(),
        IntStream.range(0, samples.channels())
            .mapToObj(
                channel ->
                    samples
                        .of(channel)
                        .mapToObj(
                            i -> new TimeFitResult.Point(place(i), curve.measured[i], fitted[i]))
                        .toList())
            .toList(),
        (int) samples.of(0).mapToDouble(i -> samples.counts[i]).sum(),
        misfit.describes(),
        flipped,
        log);
  }

  private void remarkOnStairs() {
    if (search.hasStairs()) {
      log.note(
          "The scan is fitted as a staircase with a point at the end of each stair, which suits the data better than a smooth ramp.");
    } else if (isScan()) {
      log.note("The potential is taken to move as a smooth ramp.");
    }
    search
        .ifStairs()
        .ifPresent(
            other -> {
              String moved =
                  log.findings().stream()
                      .filter(
                          finding ->
                              other.parameters().stream()
                                  .anyMatch(p -> p.key().equals(finding.name())))
                      .filter(finding -> finding.dimension() != Dimension.POTENTIAL)
                      .filter(
                          finding ->
                              finding
                                  .estimate()
                                  .filter(
                                      own ->
                                          Math.abs(
                                                  Inputs.value(other, finding.name()) - own.value())
                                              > own.halfWidth())
                                  .isPresent())
                      .map(
                          finding ->
                              finding.name()
                                  + " "
                                  + finding
                                      .dimension()
                                      .format(Inputs.value(other, finding.name()), 3))
                      .collect(Collectors.joining(", "));
              if (!moved.isEmpty()) {
                log.warn(
                    "The data cannot tell a smooth ramp from a staircase, which most potentiostats apply. A staircase gives %s.",
                    moved);
              }
            });
  }

  /** An estimate from that of its logarithm. */
  private static Estimate positive(Estimate logarithm) {
    double value = Math.exp(logarithm.value());
    return logarithm.halfWidth() < 2
        ? new Estimate(
            value,
            value * logarithm.stderr(),
            value * logarithm.error(),
            Math.exp(logarithm.low()),
            Math.exp(logarithm.high()))
        : Estimate.undetermined(value);
  }

  private boolean isScan() {
    return curve.programme instanceof ScanProgramme;
  }

  private double place(int sample) {
    double time = curve.samples.times[sample];
    return isScan() ? schedule.potential(time) : time;
  }
}
