package org.idae.internal.cli;

import com.google.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.io.cases.Quantities;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.sampling.Steps;
import org.idae.internal.workbench.voltammogram.PotentialRange;
import org.idae.internal.workbench.voltammogram.VoltammogramTable;
import org.idae.internal.workbench.voltammogram.Wave;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "voltammogram",
    header = "The steady current against potential.",
    description =
        "The potential is that of A, or with two electrodes the voltage of A against B. With no range given, it runs from one plateau to the other. Anodic currents are positive.",
    footer = {
      "  idae voltammogram examples/microchannel.toml --from -0.2V --to 0.2V --plot wave.pdf",
      "  idae voltammogram examples/microchannel.toml --conc-ox 1mM --mode two-electrode --at 0.1V"
    })
final class VoltammogramCommand extends PointsCommand {
  private static final long USUAL_POINTS = 101;

  @Option(names = "--from", paramLabel = "E", description = "The first potential.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "E", description = "The last potential.")
  private @Nullable String to;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "So many potentials. The default is 101.")
  private @Nullable Long points;

  @Option(names = "--at", paramLabel = "E", description = "One potential. May be repeated.")
  private List<String> at = new ArrayList<>();

  @Inject
  VoltammogramCommand(Parts parts) {
    super(parts);
  }

  @Override
  Outcome solve(Case input, Precision precision) {
    requireOneOf(at, "from", from);
    requireOneOf(at, "to", to);
    requireOneOf(at, "points", points);
    long count = points == null ? USUAL_POINTS : points;
    Steps.requireCount(count);
    Optional<BigDecimal> first =
        Quantities.find("from", from, Dimension.POTENTIAL).map(Quantity::exact);
    Optional<BigDecimal> last = Quantities.find("to", to, Dimension.POTENTIAL).map(Quantity::exact);
    List<BigDecimal> listed =
        at.stream().map(e -> Quantities.parse("at", e, Dimension.POTENTIAL).exact()).toList();
    List<String> typed =
        Stream.concat(at.stream(), Stream.of(from, to).filter(Objects::nonNull)).toList();
    VoltammogramTable table = new VoltammogramTable(input, precision.forInputs(typed));
    if (!listed.isEmpty()) {
      return new Outcome(
          listed.size(),
          progress -> table.at(listed, progress),
          VoltammogramTable.warnings(table.prediction(), listed),
          () -> Wave.through(roughly(table.prediction()), listed).figure());
    }
    Steps steps = PotentialRange.of(table.prediction(), first, last, count);
    return new Outcome(
        count,
        progress -> table.over(steps, progress),
        VoltammogramTable.warnings(table.prediction(), List.of(steps.from(), steps.to())),
        () -> Wave.between(roughly(table.prediction()), steps.from(), steps.to()).figure());
  }
}
