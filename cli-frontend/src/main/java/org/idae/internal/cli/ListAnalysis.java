package org.idae.internal.cli;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.idae.api.Idae;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.internal.io.instrument.InstrumentFormat;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.Result;
import org.idae.internal.io.output.RowBlock;
import org.idae.internal.io.output.Table;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.presets.Preset;
import org.idae.internal.workbench.presets.Presets;

/** What is installed. */
final class ListAnalysis implements Analysis {
  private static final List<Column> COLUMNS =
      Stream.of("kind", "id", "parameter", "unit", "default", "description")
          .map(key -> Column.plain(key, key))
          .toList();

  private final Idae idae;

  @Inject
  ListAnalysis(Idae idae) {
    this.idae = idae;
  }

  @Override
  public Declaration declaration() {
    return new Declaration(
            "The models with their parameters, the presets, the backends and the file formats.")
        .withExamples("idae list --format json")
        .without(Declaration.Trait.CASE, Declaration.Trait.PRECISION, Declaration.Trait.FIGURE);
  }

  @Override
  public Answer answer(Question question) {
    List<String> warnings = new ArrayList<>();
    List<Preset> presets = Presets.usual().all(warnings::add);
    return Answer.of(
            (format, out) ->
                (format == Format.TEXT
                        ? Result.text(text(presets))
                        : Table.of(COLUMNS, 0, rows -> fill(rows, presets)))
                    .write(format, out))
        .withWarnings(warnings);
  }

  private String text(List<Preset> presets) {
    Map<String, String> described = new LinkedHashMap<>();
    presets.forEach(
        preset -> described.put(preset.name(), preset.description() + "\n" + preset.values("\n")));
    return "Models and their parameters\n"
        + ParameterHelp.text(idae)
        + "\nPresets, for --preset. Your own go in "
        + Presets.usual().folder()
        + "\n"
        + ParameterHelp.table(described)
        + listed("Backends", backends())
        + listed("File formats", formats());
  }

  private void fill(RowBlock rows, List<Preset> presets) {
    for (CellModel model : idae.models()) {
      named(rows, "model", model.id(), model.description());
      for (Parameter parameter : model.parameters()) {
        rows.text("parameter")
            .text(model.id())
            .text(parameter.key())
            .text(parameter.dimension().unit());
        parameter.defaultText().ifPresentOrElse(rows::text, rows::blank);
        rows.text(ParameterHelp.describe(parameter));
      }
    }
    backends().forEach((id, description) -> named(rows, "backend", id, description));
    formats().forEach((id, description) -> named(rows, "format", id, description));
    presets.forEach(
        preset ->
            named(
                rows, "preset", preset.name(), preset.values(", ") + ". " + preset.description()));
  }

  private Map<String, String> backends() {
    Map<String, String> backends = new LinkedHashMap<>();
    idae.backends().forEach(backend -> backends.put(backend.id(), backend.description()));
    return backends;
  }

  private static Map<String, String> formats() {
    Map<String, String> formats = new LinkedHashMap<>();
    formats.put("toml", "Case files, format 1");
    formats.put("text, csv, tsv, json, xlsx", "Results");
    formats.put("png, svg, pdf", "Figures");
    for (InstrumentFormat format : InstrumentFormat.values()) {
      formats.put(format.id(), format.description());
    }
    return formats;
  }

  private static void named(RowBlock rows, String kind, String id, String description) {
    rows.text(kind).text(id).blank().blank().blank().text(description);
  }

  private static String listed(String title, Map<String, String> entries) {
    StringBuilder text = new StringBuilder("\n" + title + "\n");
    entries.forEach(
        (id, description) -> text.append(String.format("    %-25s %s\n", id, description)));
    return text.toString();
  }
}
