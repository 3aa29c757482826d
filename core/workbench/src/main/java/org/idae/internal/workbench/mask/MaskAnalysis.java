package org.idae.internal.workbench.mask;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.internal.io.mask.MaskFormat;
import org.idae.internal.io.mask.MaskLayout;
import org.idae.internal.io.mask.MaskSizes;
import org.idae.internal.io.mask.Outlines;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Report;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Declaration.Trait;
import org.idae.internal.workbench.analysis.Goal;
import org.idae.internal.workbench.analysis.KeyGroup;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Product;
import org.idae.internal.workbench.analysis.Question;

/** Both combs with their bus bars and pads, as a file for a mask shop. */
public final class MaskAnalysis implements Analysis {
  private static final String SHOP = "For the mask shop";
  private static final Pattern PAIRS = Pattern.compile("(\\d+) pairs");
  private static final Option OUTPUT =
      Option.output("output", "FILE", "Write the mask as .gds, .dxf, or .svg with dimensions");

  @Inject
  MaskAnalysis() {}

  @Override
  public Declaration declaration() {
    return new Declaration("The lithography mask of both combs, as GDSII, DXF or SVG.")
        .describedAs(
            "It needs the widths, gap, length and pairs, and draws them before any etch bias. The length is the overlap of the combs. It prints the sizes that it drew.")
        .withExamples(
            "idae mask examples/microchannel.toml --output chip.gds",
            "idae mask examples/microchannel.toml --pad 2mm --tip-gap 20um --output chip.svg")
        .withOptions(MaskSizes.PARAMETERS.stream().map(MaskAnalysis::option).toList())
        .withOptions(OUTPUT)
        .without(Trait.PRECISION)
        .with(Trait.PRODUCT)
        .serving(Goal.DESIGN)
        .ignoring(
            KeyGroup.CELL,
            KeyGroup.REDOX,
            KeyGroup.CONDUCTIVITY,
            KeyGroup.DOUBLE_LAYER,
            KeyGroup.DIELECTRIC)
        .without(Declaration.Trait.HEADLINE)
        .withTab("Mask", 65);
  }

  @Override
  public Answer answer(Question question) {
    MaskSizes sizes =
        new MaskSizes(question.input(), question.settings().values(MaskSizes.PARAMETERS));
    MaskLayout layout = sizes.layout();
    Product mask =
        new Product(
            Stream.of(MaskFormat.values())
                .map(format -> new Product.FileType(format.description(), format.extension()))
                .toList(),
            (file, inputs) -> MaskFormat.write(layout, question.document().title(), file, inputs));
    Optional<Path> file = question.settings().file(OUTPUT);
    file.ifPresent(target -> mask.writer().accept(target, question.caller().inputs()));
    Report report = report(sizes);
    if (!question.title().isBlank()) {
      report.heading(question.title());
    }
    describeLabel(question.document().title(), layout, report);
    if (!question.caller().showsCase()) {
      report.section(
          "File",
          List.of(
              file.map(target -> "Written to " + target + ".")
                  .orElse("None was written; add `output: chip.gds`, or a name in .dxf or .svg.")));
    }
    return Answer.of(report)
        .withFigure(() -> MaskPreview.of(layout).titled(question.title()))
        .withProduct(mask);
  }

  /** A title outlives the sizes that it was written for, as when a design is adopted. */
  private static void describeLabel(String title, MaskLayout layout, Report report) {
    if (title.isBlank()) {
      return;
    }
    report.section(SHOP, List.of("The file is labelled with the case's title: " + title));
    Matcher count = PAIRS.matcher(title);
    if (count.find() && !count.group(1).equals(Integer.toString(layout.pairs()))) {
      report.warn(
          List.of(
              "The title, which labels the mask, says %s, but the mask has %s. Change the title."
                  .formatted(count.group(), Integer.toString(layout.pairs()))));
    }
  }

  private static Option option(Parameter size) {
    return size.equals(MaskSizes.TIP_GAP) ? Option.of(size).hinting("the gap") : Option.of(size);
  }

  private static Report report(MaskSizes sizes) {
    MaskLayout mask = sizes.layout();
    Report report = new Report(0);
    add(report, "width-a", "Width of A", mask.widthA());
    add(report, "width-b", "Width of B", mask.widthB());
    add(report, "gap", "Gap", mask.gap());
    add(report, "length", "Overlap", mask.overlap());
    report.add(Column.plain("pairs", "Pairs"), cell -> cell.whole(mask.pairs()));
    add(report, "tip-gap", "Tip gap", mask.tipGap());
    add(report, "bus-width", "Bus width", mask.busWidth());
    add(report, "pad", "Pad", mask.pad());
    add(report, "pad-distance", "Pad distance", mask.pad() == 0 ? 0 : mask.padDistance());
    add(report, "array-width", "Across all bands", mask.span());
    add(report, "size-across", "Whole mask, across", mask.sizeX());
    add(report, "size-along", "Whole mask, along", mask.sizeY());
    add(report, "smallest-feature", "Smallest feature", mask.smallestFeature());
    report.add(Column.plain("polygons", "Polygons"), cell -> cell.whole(Outlines.count(mask)));
    List<String> notes = new ArrayList<>();
    notes.add("The shapes are the metal, in one layer. The unit is 1 µm and the grid 1 nm.");
    notes.add("In the file the bands run along y, whichever way they will lie in your window.");
    notes.add(
        sizes.etchBias().signum() == 0
            ? "Sizes are as drawn, with no allowance for etching."
            : "Sizes are as drawn: the etch bias of %s is left to the process."
                .formatted(Dimension.LENGTH.format(sizes.etchBias().doubleValue(), 6)));
    return report
        .section(SHOP, notes)
        .section(
            "Assumptions",
            List.of(
                "Predictions count only the overlap. Keep the solution off the bus bars, tracks and pads, or they add current."))
        .warn(sizes.warnings());
  }

  private static void add(Report report, String name, String label, long nanometres) {
    report.add(
        Column.of(name, label, Dimension.LENGTH),
        cell -> cell.number(MaskLayout.metres(nanometres).doubleValue()));
  }
}
