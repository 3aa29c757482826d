package org.idae.internal.workbench.field;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.io.cases.Quantities;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Goal;
import org.idae.internal.workbench.analysis.KeyGroup;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Control;
import org.idae.internal.workbench.analysis.Option.Count;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;
import org.idae.internal.workbench.sampling.Steps;

/** The current density along the floor. */
public final class DensityAnalysis implements Analysis {
  private static final long USUAL_POINTS = 100;
  private static final Option POINTS =
      Option.text(
              "points",
              "N",
              "So many points, which crowd towards the edges. The default is " + USUAL_POINTS)
          .shown(Control.FIXED, "200");
  private static final Option AT =
      Option.text("at", "X", "A distance from the middle of a band A. May be repeated")
          .taking(Count.REPEATED);

  @Inject
  DensityAnalysis() {}

  @Override
  public Declaration declaration() {
    return new Declaration("The current density along the floor.")
        .describedAs(
            "It gives W ∂ξ/∂z, and with a solution A/m². It is zero in the gap, and unbounded exactly on the edge of a band.")
        .withExamples(
            "idae density examples/microchannel.toml --points 200 --plot density.svg",
            "idae density examples/microchannel.toml --at 0um --at 2.4um")
        .withOptions(POINTS, AT, FieldAnalysis.POTENTIAL)
        .serving(Goal.PREDICT)
        .ignoring(KeyGroup.DOUBLE_LAYER, KeyGroup.DIELECTRIC)
        .withTab("Current density", 20);
  }

  @Override
  public Answer answer(Question question) {
    Settings settings = question.settings();
    settings.requireAlone(AT, POINTS);
    long count = settings.whole(POINTS).orElse(USUAL_POINTS);
    Steps.requireCount(count);
    List<Quantity> places =
        settings.all(AT).stream()
            .map(x -> Quantities.parse(AT.key(), x, Dimension.LENGTH))
            .toList();
    Optional<Quantity> potential = settings.quantity(FieldAnalysis.POTENTIAL);
    DensityTable table = new DensityTable(question.input(), question.guarded(), potential);
    Answer rows =
        places.isEmpty()
            ? Answer.of(count, progress -> table.sampled(count, progress))
            : Answer.of(places.size(), progress -> table.at(places, progress));
    return rows.withWarnings(table.warnings())
        .withFigure(
            () ->
                FloorDensity.of(question.roughly(table.prediction()), potential)
                    .figure()
                    .titled(question.title()));
  }
}
