package org.idae.internal.cli;

import java.util.Optional;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.io.cases.Quantities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that takes a cell off its limiting current. */
final class PotentialFlag {
  @Option(
      names = "--potential",
      paramLabel = "E",
      description = "Hold A here, and not at the limiting current.")
  private @Nullable String text;

  Optional<Quantity> value() {
    return Quantities.find("potential", text, Dimension.POTENTIAL);
  }
}
