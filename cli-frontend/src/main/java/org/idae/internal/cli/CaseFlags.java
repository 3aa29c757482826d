package org.idae.internal.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.io.cases.CaseFile;
import org.idae.internal.io.cases.Cases;
import org.idae.internal.io.cases.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The flags of a case. They come from the declared parameters of every installed model. */
@Command
final class CaseFlags {
  private final Idae idae;
  private final Cases cases;
  private final Terminal terminal;
  private final InputOrigins places;
  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  @Inject
  CaseFlags(Idae idae, Cases cases, Terminal terminal, InputOrigins places) {
    this.idae = idae;
    this.cases = cases;
    this.terminal = terminal;
    this.places = places;
  }

  /** The case of a file, if one is named, with the flags laid over it. */
  CaseDocument read(@Nullable Path path) {
    List<Setting> flags = flags();
    CaseFile file = null;
    if (path != null) {
      places.addInput(path);
      file = CaseFile.read(path);
    }
    List<Setting> filed = file == null ? List.of() : file.settings();
    filed.forEach(places::add);
    flags.forEach(places::add);
    return new CaseDocument(
        file == null ? "" : file.title(), cases.assemble(filed, flags, terminal::warn));
  }

  /** The case flags that were given. */
  List<Setting> flags() {
    List<Setting> given = new ArrayList<>();
    options.forEach(
        (key, option) -> {
          String text = option.getValue();
          if (text != null) {
            given.add(Setting.flag(key, text));
          }
        });
    return given;
  }

  /** Adds the flags and their help. A command's own flag wins over a parameter of its name. */
  void addTo(CommandLine line) {
    CommandSpec spec = line.getCommandSpec();
    List<String> keys = new ArrayList<>(List.of(Setting.MODEL));
    idae.models().forEach(model -> Case.of(model).parameters().forEach(p -> keys.add(p.key())));
    for (String key : keys) {
      if (!options.containsKey(key) && spec.findOption("--" + key) == null) {
        OptionSpec option =
            OptionSpec.builder("--" + key)
                .type(String.class)
                .paramLabel("VALUE")
                .hidden(true)
                .build();
        options.put(key, option);
        spec.addOption(option);
      }
    }
    List<String> sections = new ArrayList<>(line.getHelpSectionKeys());
    sections.add(sections.indexOf(UsageMessageSpec.SECTION_KEY_FOOTER_HEADING), "case");
    line.setHelpSectionKeys(sections);
    line.getHelpSectionMap()
        .put(
            "case",
            help ->
                "\nA flag overrides the key of the same name in the case file. Quantities carry their unit.\n"
                    + ParameterHelp.text(idae));
  }
}
