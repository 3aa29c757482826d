package org.idae.internal.cli;

import com.google.inject.Inject;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.tolerance.MonteCarlo;
import org.idae.internal.workbench.current.ToleranceReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask how a result follows its inputs. */
final class ToleranceFlags {
  private final Idae idae;
  private final Terminal terminal;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description =
          "Monte Carlo samples when a value has a tolerance, as 5um+-0.3um (default 10000).")
  private @Nullable Long samples;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the samples (default 1).")
  private @Nullable Long seed;

  @Option(names = "--sensitivities", description = "Also give d ln I / d ln p for every input p.")
  private boolean sensitivities;

  @Inject
  ToleranceFlags(Idae idae, Terminal terminal) {
    this.idae = idae;
    this.terminal = terminal;
  }

  /** Checks the flags, before long work. */
  void check() {
    MonteCarlo.checkSamples(samples());
  }

  /** Adds what the flags and the case's tolerances ask for. */
  void addTo(Report report, Case input) {
    if (MonteCarlo.isNeeded(input)) {
      long start = seed != null ? seed : MonteCarlo.USUAL_SEED;
      try (TerminalProgress progress = terminal.progress("Sampling", samples())) {
        ToleranceReport.addScatter(
            report, MonteCarlo.run(idae.predict(input), (int) samples(), start, progress::advance));
      }
    } else if (samples != null || seed != null) {
      terminal.warn("no value has a tolerance, such as `--gap 5um+-0.3um`, so nothing is sampled.");
    }
    if (sensitivities) {
      terminal
          .progress("Differentiating", -1)
          .during(() -> ToleranceReport.addSensitivities(report, idae.predict(input)));
    }
  }

  private long samples() {
    return samples != null ? samples : MonteCarlo.USUAL_SAMPLES;
  }
}
