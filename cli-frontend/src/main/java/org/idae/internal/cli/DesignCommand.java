package org.idae.internal.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Values;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.io.cases.CaseFile;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.io.output.OutputFile;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.design.Design;
import org.idae.internal.studies.design.Designer;
import org.idae.internal.studies.design.Limits;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.design.DesignMap;
import org.idae.internal.workbench.design.DesignReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "design",
    header = "The best widths, gap and number of pairs under fabrication limits.",
    description =
        "It finds the largest limiting current, or the least metal that reaches a target. Height, length, solution and mode come from the case.",
    footer = {
      "  idae design examples/microchannel.toml --min-width 2um --min-gap 5um --span 1.3mm",
      "  idae design examples/microchannel.toml --min-width 2um --min-gap 2um --span 1mm \\",
      "      --target-current 5uA --save chip.toml"
    })
final class DesignCommand implements Callable<Integer> {
  private static final Set<String> DESIGNED = Set.of("width", "width-a", "width-b", "gap", "pairs");

  private final Idae idae;
  private final Terminal terminal;
  private final InputOrigins places;
  private Values limits = Values.of(Limits.parameters());

  @Parameters(arity = "0..1", paramLabel = "CASE.toml", description = "A case file.")
  private @Nullable Path caseFile;

  @Option(
      names = "--min-width",
      paramLabel = "LENGTH",
      description = "The narrowest band. There is no floor if it is left out.")
  private @Nullable String minWidth;

  @Option(names = "--min-gap", paramLabel = "LENGTH", description = "The narrowest gap.")
  private @Nullable String minGap;

  @Option(
      names = "--span",
      paramLabel = "LENGTH",
      description = "The room across the bands, for pairs × (width A + width B + 2 gap).")
  private @Nullable String span;

  @Option(
      names = "--max-height",
      paramLabel = "LENGTH",
      description = "The tallest cell, or `open`; in place of --height.")
  private @Nullable String maxHeight;

  @Option(
      names = "--target-current",
      paramLabel = "CURRENT",
      description = "Reach this limiting current with the least metal.")
  private @Nullable String target;

  @Option(names = "--save", paramLabel = "FILE.toml", description = "Save the design as a case.")
  private @Nullable Path saved;

  @Mixin private final CaseFlags caseFlags;
  @Mixin private final PrecisionFlags precisionFlags;
  @Mixin private final OutputFlags output;
  @Mixin private final PlotFlags plot;

  @Inject
  DesignCommand(
      Idae idae,
      Terminal terminal,
      InputOrigins places,
      CaseFlags caseFlags,
      PrecisionFlags precisionFlags,
      OutputFlags output,
      PlotFlags plot) {
    this.idae = idae;
    this.terminal = terminal;
    this.places = places;
    this.caseFlags = caseFlags;
    this.precisionFlags = precisionFlags;
    this.output = output;
    this.plot = plot;
  }

  @Override
  public Integer call() {
    CaseDocument document = caseFlags.read(caseFile);
    Limits asked = limits();
    Precision precision = precisionFlags.precision();
    checkOutputs();
    EllipticBackend doubles = Precision.choose(idae, null, null).backend();
    Design design =
        terminal
            .progress("Searching", -1)
            .during(() -> Designer.design(document.input(), asked, doubles));
    Report report = DesignReport.of(design, precision);
    if (saved != null) {
      CaseFile.write(DesignReport.document(design), saved, places.inputs());
    }
    output.write(report);
    plot.write(() -> DesignMap.of(design, Optional.of(document.input())));
    return Cli.DONE;
  }

  private Limits limits() {
    for (Setting flag : caseFlags.flags()) {
      if (DESIGNED.contains(flag.key())) {
        terminal.warn(
            flag.place()
                + " is not used: design finds it, from --min-width, --min-gap and --span.");
      }
      if (flag.key().equals("height") && maxHeight != null) {
        throw flag.fault("contradicts --max-height; give one of the two");
      }
    }
    set("min-width", minWidth);
    set("min-gap", minGap);
    set("span", span);
    set("max-height", maxHeight);
    set("target-current", target);
    return Limits.from(limits);
  }

  private void set(String key, @Nullable String text) {
    if (text != null) {
      limits = limits.with(key, text);
    }
  }

  private void checkOutputs() {
    output.format();
    plot.isWanted(output);
    if (saved != null) {
      OutputFile.check(saved, places.inputs());
      Path absolute = saved.toAbsolutePath().normalize();
      if (output
          .file()
          .map(file -> file.toAbsolutePath().normalize())
          .equals(Optional.of(absolute))) {
        throw new InputException("save", "names the same file as --output; choose another name");
      }
    }
  }
}
