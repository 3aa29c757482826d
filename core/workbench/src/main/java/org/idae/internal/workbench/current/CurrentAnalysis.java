package org.idae.internal.workbench.current;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.idae.api.Prediction;
import org.idae.api.units.Quantity;
import org.idae.internal.api.dynamics.TimeLimits;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.tolerance.MonteCarlo;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Declaration.Trait;
import org.idae.internal.workbench.analysis.Goal;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Control;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;

/** Every result of a case, what it assumes, and how it follows the inputs. */
public final class CurrentAnalysis implements Analysis {
  private static final Option SAMPLES =
      Option.text(
              "samples",
              "N",
              "Monte Carlo samples when a value has a tolerance, as 5um+-0.3um. The default is 10000, or fewer on a mesh")
          .shown(Control.NONE);
  private static final Option SEED =
      Option.text("seed", "N", "The seed of the samples. The default is 1").shown(Control.NONE);
  private static final Option SENSITIVITIES =
      Option.toggle(
          "sensitivities",
          "Also give by how many per cent the current rises for 1 % more of each input");

  private static final Option WITHIN = Option.of(TimeLimits.WITHIN).hinting("e.g. 5 %");

  @Inject
  CurrentAnalysis() {}

  @Override
  public Declaration declaration() {
    return new Declaration("The limiting current, and what follows from the geometry.")
        .describedAs(
            "A result that needs inputs not given is left out: widths, gap and height alone give the shape factor.")
        .withExamples(
            "idae current examples/microchannel.toml --height 2um",
            "idae current examples/microchannel.toml --gap 5um+-0.3um --sensitivities",
            "idae current examples/microchannel.toml --within 5%",
            "idae current --width 5um --gap 5um --height open --digits 30")
        .withOptions(SAMPLES, SEED, WITHIN, SENSITIVITIES)
        .without(Trait.FIGURE)
        .serving(Goal.PREDICT)
        .withTab("Summary", 100);
  }

  @Override
  public Answer answer(Question question) {
    Settings settings = question.settings();
    Optional<Long> samples = settings.whole(SAMPLES);
    samples.ifPresent(MonteCarlo::checkSamples);
    long seed = settings.whole(SEED).orElse(MonteCarlo.USUAL_SEED);
    Optional<Quantity> within = settings.quantity(WITHIN);
    Report report = CurrentReport.of(question.document(), question.precision());
    List<String> warnings = new ArrayList<>();
    if (MonteCarlo.isNeeded(question.input())) {
      Prediction nominal = question.inDoubles();
      int count = samples.map(Long::intValue).orElse(MonteCarlo.usualSamples(nominal));
      question.progress().begin("Sampling", count);
      ToleranceReport.addScatter(
          report, MonteCarlo.run(nominal, count, seed, question.progress()::advance));
    } else if (settings.has(SAMPLES) || settings.has(SEED)) {
      warnings.add("no value has a tolerance, such as `--gap 5um+-0.3um`, so nothing is sampled.");
    }
    within.ifPresent(share -> SettlingReport.addTo(report, question.inDoubles(), share.value()));
    within.ifPresent(share -> report.warn(question.doubleOnly("The settling")));
    if (settings.has(SENSITIVITIES)) {
      question.progress().begin("Differentiating", 0);
      ToleranceReport.addSensitivities(report, question.inDoubles());
    }
    warnings.addAll(report.warnings());
    return Answer.of(report).withWarnings(warnings);
  }
}
