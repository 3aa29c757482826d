package org.idae.internal.workbench.voltammogram;

import com.google.common.base.Suppliers;
import com.google.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.idae.api.Prediction;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.api.SharedTable;
import org.idae.internal.figures.Figure;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Declaration.Trait;
import org.idae.internal.workbench.analysis.Goal;
import org.idae.internal.workbench.analysis.KeyGroup;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Control;
import org.idae.internal.workbench.analysis.Option.Count;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;
import org.idae.internal.workbench.sampling.Steps;

/** The current against potential. */
public final class VoltammogramAnalysis implements Analysis {
  private static final long USUAL_POINTS = 101;
  private static final Option FROM = potential("from", "The first potential").hinting("automatic");
  private static final Option TO = potential("to", "The last potential").hinting("automatic");
  private static final Option POINTS =
      Option.text(
              "points",
              "N",
              "So many potentials; in a scan, for one way. The default is " + USUAL_POINTS)
          .shown(Control.FIXED, "201");
  private static final Option AT =
      potential("at", "One potential. May be repeated").taking(Count.REPEATED);

  @Inject
  VoltammogramAnalysis() {}

  @Override
  public Declaration declaration() {
    return new Declaration("The current against potential: steady, or during a cyclic scan.")
        .describedAs(
            "The potential is that of A, or with two electrodes the voltage of A against B. With no range given, it runs from one plateau to the other. Anodic currents are positive.")
        .withExamples(
            "idae voltammogram examples/microchannel.toml --from -0.2V --to 0.2V --plot wave.pdf",
            "idae voltammogram examples/microchannel.toml --scan-rate 500mV/s --plot scan.pdf",
            "idae voltammogram examples/microchannel.toml --conc-ox 1mM --mode two-electrode --at 0.1V")
        .withOptions(FROM, TO, POINTS, AT)
        .withOptions(ScanAnswer.OPTIONS)
        .with(Trait.CURVE)
        .serving(Goal.PREDICT)
        .ignoring(KeyGroup.DIELECTRIC)
        .withTab("Voltammogram", 30);
  }

  @Override
  public Answer answer(Question question) {
    Settings settings = question.settings();
    settings.requireAlone(AT, FROM, TO, POINTS, ScanAnswer.RATE);
    long count = settings.whole(POINTS).orElse(USUAL_POINTS);
    Steps.requireCount(count);
    Optional<BigDecimal> from = settings.quantity(FROM).map(Quantity::exact);
    Optional<BigDecimal> to = settings.quantity(TO).map(Quantity::exact);
    List<BigDecimal> listed = settings.quantities(AT).stream().map(Quantity::exact).toList();
    if (ScanAnswer.isWanted(settings)) {
      return new ScanAnswer(question, from, to, count).answer();
    }
    VoltammogramTable table = new VoltammogramTable(question.input(), question.guarded());
    Prediction solved = table.prediction();
    if (!listed.isEmpty()) {
      return drawn(
              Answer.of(listed.size(), progress -> table.at(listed, progress)),
              question,
              () -> Wave.through(question.roughly(solved), listed))
          .withWarnings(VoltammogramTable.warnings(solved, listed));
    }
    Steps steps = PotentialRange.of(solved, from, to, count);
    return drawn(
            Answer.of(count, progress -> table.over(steps, progress)),
            question,
            () -> Wave.between(question.roughly(solved), steps.from(), steps.to()))
        .withWarnings(VoltammogramTable.warnings(solved, List.of(steps.from(), steps.to())));
  }

  private static Answer drawn(Answer answer, Question question, Supplier<Wave> sampling) {
    Supplier<Wave> wave = Suppliers.memoize(sampling::get);
    return answer.withCurve(
        () -> wave.get().generator(), kept -> finished(wave.get().figure(kept), question));
  }

  /** A predicted wave lies where the case puts it, whatever reference its axis is said to have. */
  static Figure finished(Figure figure, Question question) {
    String place =
        question.input().given().containsKey(SharedTable.FORMAL_POTENTIAL)
            ? "The wave is drawn at the case's formal potential of %s. Check that this value is"
                .formatted(
                    Dimension.POTENTIAL.format(
                        question
                            .input()
                            .quantity(SharedTable.FORMAL_POTENTIAL)
                            .orElseThrow()
                            .value(),
                        4))
            : "The case has no formal potential, so the wave is drawn at 0 V. Give it";
    return figure
        .titled(question.title())
        .withReferenceCaution(
            place + " against the reference electrode that you name on the axis.");
  }

  private static Option potential(String key, String help) {
    return Option.quantity(key, Dimension.POTENTIAL, help);
  }
}
