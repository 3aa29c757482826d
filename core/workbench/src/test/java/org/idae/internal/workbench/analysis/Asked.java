package org.idae.internal.workbench.analysis;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.internal.figures.Series;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.workbench.FigureFile;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.WorkbenchModule;
import org.idae.internal.workbench.sampling.Printed;

/** Asks the analyses as a frontend does. */
final class Asked {
  private static final Injector PROGRAM = Guice.createInjector(new WorkbenchModule(List.of()));
  static final Idae IDAE = PROGRAM.getInstance(Idae.class);
  static final Analyses ANALYSES = PROGRAM.getInstance(Analyses.class);

  /** Equal bands and gaps in an open cell, whose shape factor K(k)/K′(k) at k² = 1/2 is 1. */
  static final Case CHIP =
      Case.of(IDAE.model("interdigitated"))
          .with("width", "5 um")
          .with("gap", "5 um")
          .with("height", "open")
          .with("length", "2 mm")
          .with("pairs", "50")
          .with("conc-red", "1 mM")
          .with("diffusion", "1e-9 m2/s");

  /** F D c times the length of all 50 bands, in amperes. */
  static final double PLATEAU = 96485.33212 * 1e-9 * 50 * 2e-3;

  /** RT/F at 25 °C, in volts. */
  static final double THERMAL = 0.025692579;

  private static final Monitor SILENT =
      new Monitor() {
        @Override
        public void begin(String stage, long steps) {}

        @Override
        public void advance(long steps) {}
      };

  private Asked() {}

  /** Options such as {@code points=3}; a switch is its key alone. */
  static Settings settings(String... options) {
    Map<String, List<String>> texts = new LinkedHashMap<>();
    for (String option : options) {
      List<String> parts = List.of(option.split("=", 2));
      texts
          .computeIfAbsent(parts.get(0), key -> new ArrayList<>())
          .addAll(parts.subList(1, parts.size()));
    }
    return new Settings(texts);
  }

  static Answer answer(String id, Case input, String... options) {
    return ANALYSES
        .named(id)
        .answer(
            new Question(
                IDAE,
                Optional.of(new CaseDocument("Chip 7", input)),
                Optional.of(Precision.choose(IDAE, null, null)),
                settings(options),
                new Question.Caller(SILENT, false, false, List.of(), List.of())));
  }

  static Printed table(Answer answer) {
    return Printed.of(answer.result(rows -> {}));
  }

  /** The number in the first row of a column. */
  static double number(Answer answer, String key) {
    return table(answer).numbers(key)[0];
  }

  /** The figure as SVG, whose words can be searched. */
  static String drawing(Answer answer, List<Series> kept, Path folder) throws IOException {
    Path file = folder.resolve("figure.svg");
    FigureFile.write(answer.figure(kept).orElseThrow(), file, List.of());
    return Files.readString(file);
  }
}
