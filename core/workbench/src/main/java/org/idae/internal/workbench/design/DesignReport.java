package org.idae.internal.workbench.design;

import static org.idae.api.units.Dimension.AREA;
import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.LENGTH;
import static org.idae.api.units.Dimension.NUMBER;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.units.Dimension;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.design.Design;
import org.idae.internal.studies.design.Limits;
import org.idae.internal.studies.design.WindowDesign;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.current.Evaluation;

/** The result of {@code idae design}. */
public final class DesignReport {
  private static final Map<String, String> BINDING =
      Map.of(
          "min-width",
          "narrower bands would do better",
          "min-gap",
          "a narrower gap would do better",
          "span",
          "more room would do better",
          WindowDesign.BINDING,
          "more room would do better",
          "max-settling-time",
          "other widths or a taller cell would do better, but settle later",
          "height",
          "a taller cell would gain more than 1 %",
          "max-height",
          "a taller cell would gain more than 1 %");

  private DesignReport() {}

  /** The design as a case, whose title says what it is the best for. */
  public static CaseDocument document(Design design) {
    return new CaseDocument(aim(design.limits()), design.prediction().input());
  }

  /** The sizes, the results of {@code current} for them, and what keeps them from being better. */
  public static Report of(Design design, Precision precision) {
    Case chip = design.prediction().input();
    Report report = new Report(precision.digits());
    document(design).summary().forEach(report::heading);
    add(report, "width-a", "Width of A", LENGTH, design.widthA());
    add(report, "width-b", "Width of B", LENGTH, design.widthB());
    add(report, "gap", "Gap", LENGTH, design.limits().minGap().doubleValue());
    report.add(Column.plain("pairs", "Pairs"), cell -> cell.whole(design.pairs()));
    if (chip.cell().declares("height")) {
      chip.quantity("height").ifPresent(h -> add(report, "height", "Height", LENGTH, h.value()));
    }
    add(report, "used_span", "Span used", LENGTH, design.span());
    design
        .metalArea()
        .ifPresent(area -> add(report, "metal_area", "Area of the bands", AREA, area));
    Evaluation.of(chip, precision).addTo(report);
    design
        .sufficientHeight()
        .ifPresent(height -> add(report, "sufficient_height", "Sufficient height", LENGTH, height));
    design
        .plain()
        .ifPresent(
            plain ->
                report.addData(
                    Column.plain("gain_over_equal", "Gain"), cell -> cell.number(plain.gain())));
    design
        .shortfall()
        .ifPresent(
            missing ->
                report
                    .addData(Column.plain("target_reached", ""), cell -> cell.flag(missing == 0))
                    .addData(Column.plain("shortfall", ""), cell -> cell.number(missing)));
    report.addData(
        Column.plain("binding_limits", ""), cell -> cell.text(String.join(" ", design.binding())));
    return report
        .section("Verdict", verdict(design))
        .section(
            "What limits it",
            design.binding().stream().map(key -> key + ": " + BINDING.get(key) + ".").toList())
        .section("Assumptions", assumptions(design))
        .warn(shortfall(design))
        .warn(design.warnings());
  }

  /** Adds which way the bands run in a window, and what the other way gives. */
  static void addWindow(Report report, WindowDesign window) {
    String along = window.alongX() ? "x" : "y";
    report.add(Column.plain("bands_along", "Bands run along"), cell -> cell.text(along));
    add(report, "length", "Length of the bands", LENGTH, window.length());
    List<String> lines = new ArrayList<>();
    lines.add(
        "The bands run along %s, the side of %s."
            .formatted(along, LENGTH.format(window.length(), 6)));
    window.turnedGain().map(gain -> turned(window.design(), gain)).ifPresent(lines::add);
    window
        .turnedRefusal()
        .ifPresent(reason -> lines.add("The other way round there is no design: " + reason + "."));
    if (window.design().prediction().cell().flow().isPresent()) {
      lines.add(
          "The flow must cross the bands, so it runs along " + (window.alongX() ? "y." : "x."));
    }
    lines.add(
        "The overlap fills the window. The tips and the bus bars lie outside it, and are taken as insulated.");
    report.section("Window", lines);
  }

  private static String turned(Design design, double gain) {
    if (design.shortfall().filter(missing -> missing == 0).isPresent()) {
      return "The other way round does not reach the target with less metal.";
    }
    return gain > -1e-9
        ? "The other way round gives the same current, with longer bands."
        : "The other way round gives " + percent(-gain) + " less current.";
  }

  private static void add(
      Report report, String name, String label, Dimension dimension, double value) {
    report.add(Column.of(name, label, dimension), cell -> cell.number(value));
  }

  private static String aim(Limits limits) {
    String goal =
        limits.target().isPresent()
            ? "The least metal that gives " + CURRENT.format(limits.target().getAsDouble(), 6)
            : "The largest limiting current";
    String bands =
        limits.minWidth().signum() > 0
            ? "bands of at least " + LENGTH.format(limits.minWidth().doubleValue(), 6)
            : "bands of any width";
    return "%s in a span of %s, with %s and gaps of at least %s"
        .formatted(
            goal,
            LENGTH.format(limits.span().doubleValue(), 6),
            bands,
            LENGTH.format(limits.minGap().doubleValue(), 6));
  }

  private static List<String> verdict(Design design) {
    List<String> lines = new ArrayList<>(shortfall(design));
    if (design.shortfall().filter(missing -> missing == 0).isPresent()) {
      lines.add("The target is reached.");
    }
    design.plain().map(DesignReport::comparison).ifPresent(lines::add);
    design
        .sufficientHeight()
        .ifPresent(
            height ->
                lines.add(
                    "A roof higher than %s costs these bands less than 1 %% of their current."
                        .formatted(LENGTH.format(height, 3))));
    return lines;
  }

  private static String comparison(Design.Plain plain) {
    String relation =
        Math.abs(plain.gain()) < 1e-9
            ? "the same as"
            : percent(Math.abs(plain.gain())) + (plain.gain() > 0 ? " above" : " below");
    return "The current is %s that of equal bands and gaps of %s, of which %s pairs fit."
        .formatted(relation, LENGTH.format(plain.size(), 6), Long.toString(plain.pairs()));
  }

  private static List<String> shortfall(Design design) {
    double missing = design.shortfall().orElse(0.0);
    if (missing == 0) {
      return List.of();
    }
    double target = design.limits().target().orElseThrow();
    return List.of(
        "The target is out of reach: the best design falls short by %s (%s)."
            .formatted(CURRENT.format(target * missing, 4), percent(missing)));
  }

  private static List<String> assumptions(Design design) {
    Prediction prediction = design.prediction();
    Case chip = prediction.input();
    List<String> lines = new ArrayList<>();
    if (!prediction.hasSolution() || prediction.cell().length().isEmpty()) {
      lines.add("The current is left out, because it needs the length and the solution.");
    }
    if (chip.cell().given().containsKey("etch-bias")) {
      lines.add("Sizes and limits are as drawn; the current and the area include the etch bias.");
    }
    lines.addAll(prediction.assumptions());
    return lines;
  }

  private static String percent(double fraction) {
    return NUMBER.format(100 * fraction, 3) + " %";
  }
}
