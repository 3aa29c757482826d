package org.idae.internal.gui.view;

import java.util.Optional;
import java.util.function.Function;
import javax.swing.JCheckBox;
import org.idae.api.Prediction;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.tolerance.MonteCarlo;
import org.idae.internal.studies.tolerance.Scatter;
import org.idae.internal.workbench.current.CurrentReport;
import org.idae.internal.workbench.current.ToleranceReport;

/** Every result with all its digits, what it assumes, and how it follows the inputs. */
final class SummaryView extends View {
  private final JCheckBox sensitivities =
      checkBox(
          "sensitivities",
          "Sensitivities",
          "By how many per cent the current rises for 1 % more of each input");

  SummaryView() {
    super("Summary");
    controls.add(sensitivities);
  }

  /** Samples the tolerances from the seed that the command line takes when it is told none. */
  static Scatter scatter(Prediction nominal, int samples, WorkProgress progress) {
    progress.begin("Sampling", samples);
    return MonteCarlo.run(nominal, samples, MonteCarlo.USUAL_SEED, progress::advance);
  }

  @Override
  Function<WorkProgress, Display> prepare(Request request) {
    boolean differentiate = sensitivities.isSelected();
    return progress -> {
      Report report = CurrentReport.of(request.document(), request.precision());
      if (MonteCarlo.isNeeded(request.input())) {
        ToleranceReport.addScatter(
            report, scatter(request.inDoubles(), MonteCarlo.USUAL_SAMPLES, progress));
      }
      if (differentiate) {
        progress.begin("Differentiating", 0);
        ToleranceReport.addSensitivities(report, request.inDoubles());
      }
      return Display.of(report, Optional.empty());
    };
  }

  @Override
  Command command(Request request) {
    Command command = Command.of("current", request.flags());
    return sensitivities.isSelected() ? command.and("--sensitivities") : command;
  }
}
