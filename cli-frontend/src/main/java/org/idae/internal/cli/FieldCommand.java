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
import org.idae.internal.workbench.field.Concentrations;
import org.idae.internal.workbench.field.FieldTable;
import org.idae.internal.workbench.field.GridSize;
import org.idae.internal.workbench.field.Location;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "field",
    header = "The concentration in the cell, on a grid or at points.",
    description =
        "It gives ξ, which is 0 on A and 1 on B, and with a solution both concentrations. In a periodic array x runs from the middle of a band A; z runs from the floor.",
    footer = {
      "  idae field examples/microchannel.toml --grid 400x200 --output field.csv --plot field.png",
      "  idae field examples/microchannel.toml --at 5um,2um --potential 20mV"
    })
final class FieldCommand extends PointsCommand {
  @Option(
      names = "--grid",
      paramLabel = "NXxNZ",
      description = "Points along x and z, walls included. The default is 21x11.")
  private @Nullable String grid;

  @Option(
      names = "--at",
      paramLabel = "X,Z",
      description = "A point, such as 2.5um,1um. May be repeated.")
  private List<String> at = new ArrayList<>();

  @Option(
      names = "--top",
      paramLabel = "LENGTH",
      description = "End the grid and the figure at this height.")
  private @Nullable String top;

  @Mixin private final PotentialFlag potential = new PotentialFlag();

  @Inject
  FieldCommand(Parts parts) {
    super(parts);
  }

  @Override
  Outcome solve(Case input, Precision precision) {
    requireOneOf(at, "grid", grid);
    GridSize size = GridSize.parse(grid == null ? "21x11" : grid);
    List<Location> points = at.stream().map(Location::parse).toList();
    Optional<Quantity> height = Quantities.find("top", top, Dimension.LENGTH);
    Optional<Quantity> set = potential.value();
    List<String> typed =
        Stream.concat(
                at.stream(),
                Stream.of(height, set).flatMap(Optional::stream).map(Quantity::toString))
            .toList();
    FieldTable table = new FieldTable(input, precision.forInputs(typed), set);
    return new Outcome(
        points.isEmpty() ? size.points() : points.size(),
        progress ->
            points.isEmpty() ? table.grid(size, height, progress) : table.at(points, progress),
        table.warnings(),
        () -> Concentrations.of(roughly(table.prediction()), set).figure(height));
  }
}
