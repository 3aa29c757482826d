package org.idae.internal.cli;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.io.cases.Quantities;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.field.DensityTable;
import org.idae.internal.workbench.field.FloorDensity;
import org.idae.internal.workbench.sampling.Steps;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "density",
    header = "The current density along the floor.",
    description =
        "It gives W ∂ξ/∂z, and with a solution A/m². It is zero in the gap, and unbounded exactly on the edge of a band.",
    footer = {
      "  idae density examples/microchannel.toml --points 200 --plot density.svg",
      "  idae density examples/microchannel.toml --at 0um --at 2.4um"
    })
final class DensityCommand extends PointsCommand {
  private static final long USUAL_POINTS = 100;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "So many points, which crowd towards the edges. The default is 100.")
  private @Nullable Long points;

  @Option(
      names = "--at",
      paramLabel = "X",
      description = "A distance from the middle of a band A. May be repeated.")
  private List<String> at = new ArrayList<>();

  @Mixin private final PotentialFlag potential = new PotentialFlag();

  @Inject
  DensityCommand(Parts parts) {
    super(parts);
  }

  @Override
  Outcome solve(Case input, Precision precision) {
    requireOneOf(at, "points", points);
    long count = points == null ? USUAL_POINTS : points;
    Steps.requireCount(count);
    List<Quantity> places =
        at.stream().map(x -> Quantities.parse("at", x, Dimension.LENGTH)).toList();
    Optional<Quantity> set = potential.value();
    List<String> typed = Stream.concat(at.stream(), set.stream().map(Quantity::toString)).toList();
    DensityTable table = new DensityTable(input, precision.forInputs(typed), set);
    return new Outcome(
        places.isEmpty() ? count : places.size(),
        progress -> places.isEmpty() ? table.sampled(count, progress) : table.at(places, progress),
        table.warnings(),
        () -> FloorDensity.of(roughly(table.prediction()), set).figure());
  }
}
