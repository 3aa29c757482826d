package org.idae.internal.cli;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.idae.internal.io.instrument.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read an instrument file. */
final class ReadFlags {
  @Option(names = "--curve", paramLabel = "N", description = "Only this curve of a file, from 1.")
  private @Nullable Integer curve;

  @Option(
      names = "--potential-column",
      paramLabel = "COLUMN",
      description = "The column of potentials, by heading or by number from 1.")
  private @Nullable String potentialColumn;

  @Option(names = "--current-column", paramLabel = "COLUMN", description = "That of the currents.")
  private @Nullable String currentColumn;

  @Option(
      names = "--collector-column",
      paramLabel = "COLUMN",
      description = "That of the collector's currents.")
  private @Nullable String collectorColumn;

  @Option(names = "--potential-unit", paramLabel = "UNIT", description = "V or mV.")
  private @Nullable String potentialUnit;

  @Option(names = "--current-unit", paramLabel = "UNIT", description = "Such as A, uA or mA/cm2.")
  private @Nullable String currentUnit;

  @Option(
      names = "--electrode-area",
      paramLabel = "AREA",
      description = "Turns a current density into a current.")
  private @Nullable String area;

  @Inject
  ReadFlags() {}

  ReadOptions options() {
    return new ReadOptions(
        Optional.ofNullable(potentialColumn),
        Optional.ofNullable(currentColumn),
        Optional.ofNullable(collectorColumn),
        Optional.ofNullable(potentialUnit),
        Optional.ofNullable(currentUnit),
        quantity("electrode-area", Dimension.AREA, area));
  }

  /** The curve that was asked for, if one was. */
  Optional<Integer> curve() {
    return Optional.ofNullable(curve);
  }

  /** The SI value of a flag, checked as a parameter's would be. */
  static OptionalDouble quantity(String key, Dimension dimension, @Nullable String text) {
    if (text == null) {
      return OptionalDouble.empty();
    }
    Parameter parameter = Parameter.of(key, dimension, "");
    Values values = Values.of(List.of(parameter)).with(key, text);
    return OptionalDouble.of(values.quantity(parameter).orElseThrow().value());
  }
}
