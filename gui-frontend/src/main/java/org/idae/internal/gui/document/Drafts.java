package org.idae.internal.gui.document;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.io.cases.CaseFile;
import org.idae.internal.io.cases.Cases;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.io.input.InputFile;
import org.idae.internal.io.input.TextFile;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.presets.Preset;

/** Turns files into drafts, and drafts into checked cases. */
public final class Drafts {
  private static final String EXAMPLE_TITLE = "Ferrocyanide in a microchannel";
  private static final Map<String, String> EXAMPLE =
      Map.of(
          "width", "5 µm",
          "gap", "5 µm",
          "height", "10 µm",
          "length", "2 mm",
          "pairs", "65",
          "conc-red", "1 mM",
          "diffusion", "6.5e-6 cm²/s");

  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\\n]|\\\\.)*+\"|'[^'\n]*+'");

  private final Idae idae;
  private final Cases cases;

  /** Takes the installed models and backends. */
  @Inject
  public Drafts(Idae idae, Cases cases) {
    this.idae = idae;
    this.cases = cases;
  }

  /** A case that works, for the usual model or else the first. */
  public Draft example() {
    boolean usual =
        idae.models().isEmpty()
            || idae.models().stream().anyMatch(model -> model.id().equals(Cases.DEFAULT_MODEL));
    CellModel model = usual ? idae.model(Cases.DEFAULT_MODEL) : idae.models().get(0);
    Draft example = new Draft(usual ? EXAMPLE_TITLE : "", model, EXAMPLE, Arithmetic.usual(idae));
    return example.withModel(model);
  }

  /**
   * The draft of a case file. A bad value is kept, to be mended in the form.
   *
   * @throws InputException if the file is no case file, or has a key that no field takes
   */
  public Draft read(Path path, Arithmetic arithmetic) {
    CaseFile file = CaseFile.read(path);
    Map<Boolean, List<Setting>> namesModel =
        file.settings().stream()
            .collect(Collectors.groupingBy(setting -> setting.key().equals(Setting.MODEL)));
    Case blank = cases.assemble(namesModel.getOrDefault(true, List.of()), List.of(), unused -> {});
    Map<String, String> texts = new HashMap<>();
    for (Setting setting : namesModel.getOrDefault(false, List.of())) {
      texts.put(cases.parameter(blank, setting).key(), setting.text());
    }
    return new Draft(file.title(), blank.model(), texts, arithmetic);
  }

  /**
   * A draft with a preset's values in place of its own, and its model if it names one. A value that
   * the model lacks gives a warning.
   *
   * @throws InputException if the preset has an unknown key or model, or a bad value
   */
  public Draft withPreset(Draft draft, Preset preset, Consumer<String> warnings) {
    Draft filled = draft;
    for (Setting setting : preset.settings()) {
      if (setting.key().equals(Setting.MODEL)) {
        filled = filled.withModel(idae.model(setting.text().strip()));
      }
    }
    Case blank = Case.of(filled.model());
    List<Setting> usable = cases.usable(blank, preset.settings(), List.of(), warnings);
    Map<String, String> values = cases.apply(blank, usable).given();
    // A shorthand comes before its parts, which then overrule it.
    for (Parameter parameter : blank.parameters()) {
      String text = values.get(parameter.key());
      if (text != null) {
        Draft ready = parameter.shorthand().map(filled::split).orElse(filled.joined(parameter));
        filled = ready.with(parameter.key(), Draft.typeset(text));
      }
    }
    return filled;
  }

  /** Whether a case file that has been read has comments, which no draft keeps. */
  public static boolean hasComments(Path path) {
    return QUOTED.matcher(TextFile.read(path, InputFile.TABLE_LIMIT)).replaceAll("").contains("#");
  }

  /** The reason for each field whose text is refused, by key. */
  Map<String, String> faults(Draft draft) {
    Map<String, String> faults = new LinkedHashMap<>();
    for (Parameter parameter : draft.parameters()) {
      draft.fault(parameter).ifPresent(reason -> faults.put(parameter.key(), reason));
    }
    try {
      precision(draft.arithmetic());
    } catch (InputException e) {
      faults.put(Arithmetic.DIGITS.key(), e.reason());
    }
    return faults;
  }

  /** What to save. A bad value is an {@link InputException}, so that none is left out unseen. */
  public CaseDocument document(Draft draft) {
    List<Setting> settings = new ArrayList<>();
    draft.given().forEach((key, text) -> settings.add(new Setting(key, text, key)));
    return new CaseDocument(draft.title(), cases.apply(Case.of(draft.model()), settings));
  }

  /** What to compute, for a draft without {@link #faults}. */
  Request request(Draft draft) {
    Arithmetic chosen = draft.arithmetic();
    Arithmetic usual = Arithmetic.usual(idae);
    Map<String, String> flags = new LinkedHashMap<>();
    flags.put(Setting.MODEL, draft.model().id());
    flags.putAll(draft.given());
    if (!chosen.equals(usual)) {
      flags.put("backend", chosen.backend());
      chosen.count().ifPresent(digits -> flags.put(Arithmetic.DIGITS.key(), digits.toString()));
    }
    return new Request(document(draft), precision(chosen), idae, flags);
  }

  private Precision precision(Arithmetic arithmetic) {
    return Precision.choose(idae, arithmetic.backend(), arithmetic.count().orElse(null));
  }
}
