package org.idae.internal.cli;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.internal.api.Spelling;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.workbench.fit.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which points to fit, and how. */
final class FitFlags {
  @Option(
      names = "--solve-for",
      paramLabel = "KEY",
      split = ",",
      description =
          "Derive one parameter, such as diffusion, conc-red, height, gap or rate-constant. The case gives the rest.")
  private List<String> solveFor = new ArrayList<>();

  @Option(names = "--free-n", description = "Also fit n in the slope of the wave.")
  private boolean freeElectrons;

  @Option(
      names = "--baseline",
      paramLabel = "KIND",
      description = "none (the default), constant or sloping.")
  private String baseline = "none";

  @Option(
      names = "--sign",
      paramLabel = "SIGN",
      description = "How the file stores currents: auto, anodic-positive or cathodic-positive.")
  private String sign = "auto";

  @Option(names = "--cycle", paramLabel = "N", description = "Only this cycle, from 1.")
  private @Nullable Integer cycle;

  @Option(
      names = "--direction",
      paramLabel = "SWEEP",
      description = "both (the default), forward, reverse, positive or negative.")
  private String direction = "both";

  @Option(names = "--from", paramLabel = "POTENTIAL", description = "Only points from here.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "POTENTIAL", description = "Only points up to here.")
  private @Nullable String to;

  @Inject
  FitFlags() {}

  FitOptions options() {
    return new FitOptions(
        freeElectrons,
        word("baseline", baseline, FitOptions.Baseline.values()),
        word("sign", sign, FitOptions.Sign.values()),
        solveFor.stream().map(String::strip).toList());
  }

  Selection selection() {
    return new Selection(
        cycle == null ? OptionalInt.empty() : OptionalInt.of(cycle),
        word("direction", direction, Selection.Direction.values()),
        ReadFlags.quantity("from", Dimension.POTENTIAL, from).orElse(Double.NEGATIVE_INFINITY),
        ReadFlags.quantity("to", Dimension.POTENTIAL, to).orElse(Double.POSITIVE_INFINITY));
  }

  private static <T> T word(String flag, String typed, T[] choices) {
    List<String> words = Stream.of(choices).map(Object::toString).toList();
    int index = words.indexOf(typed.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          flag, "unknown choice " + Spelling.quote(typed) + "; " + Spelling.mend(typed, words));
    }
    return choices[index];
  }
}
