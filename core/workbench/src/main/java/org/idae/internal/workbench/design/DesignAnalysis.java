package org.idae.internal.workbench.design;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.io.cases.CaseFile;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.design.Design;
import org.idae.internal.studies.design.Designer;
import org.idae.internal.studies.design.Limits;
import org.idae.internal.studies.design.WindowDesign;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Declaration.Trait;
import org.idae.internal.workbench.analysis.Goal;
import org.idae.internal.workbench.analysis.KeyGroup;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Control;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;
import org.idae.internal.workbench.current.SettlingReport;

/** The best chip under fabrication limits, on a map with the present one. */
public final class DesignAnalysis implements Analysis {
  private static final Set<String> DESIGNED = Set.of("width", "width-a", "width-b", "gap", "pairs");
  private static final String HEIGHT = "height";
  private static final Option SAVE =
      Option.output("save", "FILE.toml", "Save the design as a case");

  @Inject
  DesignAnalysis() {}

  @Override
  public Declaration declaration() {
    return new Declaration("The best widths, gap and number of pairs under fabrication limits.")
        .describedAs(
            "It finds the largest limiting current, or the least metal that reaches a target. Height, length, solution and mode come from the case. With the two sides of a window in place of span and length, it tries the bands both ways.")
        .withExamples(
            "idae design examples/microchannel.toml --min-width 2um --min-gap 5um --span 1.3mm",
            "idae design examples/microchannel.toml --min-width 2um --min-gap 2um --span 1mm \\",
            "    --target-current 5uA --save chip.toml",
            "idae design examples/microchannel.toml --min-width 5um --min-gap 5um \\",
            "    --window-x 1.25mm --window-y 2mm")
        .withOptions(Limits.parameters().stream().map(DesignAnalysis::option).toList())
        .withOptions(SAVE)
        .finding(DesignAnalysis::found)
        .with(Trait.PROPOSAL)
        .serving(Goal.DESIGN)
        .ignoring(KeyGroup.DOUBLE_LAYER)
        .withTab("Design", 60);
  }

  @Override
  public Answer answer(Question question) {
    Settings settings = question.settings();
    List<String> warnings = new ArrayList<>();
    for (Setting flag : question.caller().flags()) {
      if (DESIGNED.contains(flag.key())) {
        warnings.add(
            flag.place()
                + " is not used: design finds it, from --min-width, --min-gap and --span.");
      } else if (found(settings).contains(flag.key())) {
        throw flag.fault(
            "contradicts "
                + (flag.key().equals(HEIGHT) ? "--max-height" : "the window")
                + "; give one of the two");
      }
    }
    Values values = settings.values(Limits.parameters());
    settings.file(SAVE).ifPresent(CaseFile::checkTarget);
    question.progress().begin("Searching", 0);
    Optional<WindowDesign> window =
        hasWindow(settings)
            ? Optional.of(WindowDesign.of(question.input(), values, question.doubles()))
            : Optional.empty();
    Design design =
        window
            .map(WindowDesign::design)
            .orElseGet(
                () -> Designer.design(question.input(), Limits.from(values), question.doubles()));
    Limits limits = design.limits();
    Report report = DesignReport.of(design, question.precision());
    limits
        .settling()
        .map(Limits.Settling::within)
        .or(() -> settings.quantity(Option.of(Limits.WITHIN)).map(Quantity::value))
        .ifPresent(share -> SettlingReport.addTo(report, design.prediction(), share));
    window.ifPresent(laid -> DesignReport.addWindow(report, laid));
    CaseDocument best = DesignReport.document(design);
    String title = question.document().title();
    CaseDocument saved = title.isBlank() ? best : new CaseDocument(title, best.input());
    settings.file(SAVE).ifPresent(file -> CaseFile.write(saved, file, question.caller().inputs()));
    warnings.addAll(report.warnings());
    return Answer.of(report)
        .withWarnings(warnings)
        .withFigure(() -> DesignMap.of(design, Optional.of(question.input())))
        .proposing(best.input());
  }

  /** With no floor on the width, the best bands are too narrow to make, so the window sets one. */
  private static Option option(Parameter limit) {
    boolean filled =
        limit.isRequired() || limit.equals(Limits.MIN_WIDTH) || limit.equals(Limits.SPAN);
    boolean further =
        limit.dimension() == Dimension.TIME
            || limit.equals(Limits.WITHIN)
            || WindowDesign.SIDES.contains(limit);
    return Option.of(limit)
        .shown(filled ? Control.FILLED : further ? Control.FURTHER : Control.SHOWN);
  }

  private static Set<String> found(Settings settings) {
    Set<String> keys = new HashSet<>(DESIGNED);
    if (settings.has(Option.of(Limits.MAX_HEIGHT))) {
      keys.add(HEIGHT);
    }
    if (hasWindow(settings)) {
      keys.add("length");
    }
    return keys;
  }

  private static boolean hasWindow(Settings settings) {
    return WindowDesign.SIDES.stream().map(Option::of).anyMatch(settings::has);
  }
}
