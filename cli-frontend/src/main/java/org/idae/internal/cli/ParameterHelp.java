package org.idae.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.idae.api.Idae;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.internal.api.SharedTable;
import org.idae.internal.io.cases.Cases;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.TextTable;

/** Describes the declared parameters, for help and for {@code list}. */
final class ParameterHelp {
  private ParameterHelp() {}

  /** Each model with its flags, then those that all models share. */
  static String text(Idae idae) {
    StringBuilder text = new StringBuilder();
    List<CellModel> earlier = new ArrayList<>();
    for (CellModel model : idae.models()) {
      String usual = model.id().equals(Cases.DEFAULT_MODEL) ? " (the default)" : "";
      text.append("\n[cell] --model ").append(model.id()).append(usual).append('\n');
      Optional<CellModel> base =
          earlier.stream()
              .filter(other -> model.parameters().containsAll(other.parameters()))
              .findFirst();
      TextTable about = TextTable.forColumns(Help.defaultColorScheme(Help.Ansi.OFF), wrapping(100));
      about.indentWrappedLines = 0;
      about.addRowValues(
          literal(
              model.description().replaceFirst("\\.?$", ".")
                  + base.map(other -> " Takes the flags of " + other.id() + ", and:").orElse("")));
      List<Parameter> own = new ArrayList<>(model.parameters());
      base.ifPresent(other -> own.removeAll(other.parameters()));
      text.append(about).append(table(own));
      earlier.add(model);
    }
    for (SharedTable shared : SharedTable.ALL) {
      text.append("\n[").append(shared.name()).append("]\n").append(table(shared.parameters()));
      for (CellModel model : idae.models()) {
        model.parameters().stream()
            .map(Parameter::key)
            .filter(shared::declares)
            .forEach(
                key ->
                    text.append(
                        "    With --model "
                            + model.id()
                            + ", --"
                            + key
                            + " is that model's own.\n"));
      }
    }
    return text.toString();
  }

  /** A parameter's help with its choices, default or example. */
  static String describe(Parameter parameter) {
    List<String> facts = new ArrayList<>();
    if (!parameter.choices().isEmpty()) {
      facts.add(String.join(", ", parameter.choices()));
    }
    parameter
        .defaultText()
        .map(text -> "default " + text)
        .or(() -> parameter.example().map(text -> "e.g. " + text))
        .ifPresent(facts::add);
    parameter.infinityName().ifPresent(name -> facts.add("or " + name));
    String help = parameter.help().replaceFirst("\\.$", "");
    return (facts.isEmpty() ? help : help + " (" + String.join("; ", facts) + ")") + ".";
  }

  private static String table(List<Parameter> parameters) {
    Map<String, String> flags = new LinkedHashMap<>();
    parameters.forEach(parameter -> flags.put("--" + parameter.key(), describe(parameter)));
    return table(flags);
  }

  /** Names, each with a text that is wrapped beside it. */
  static String table(Map<String, String> texts) {
    TextTable table =
        TextTable.forColumns(
            Help.defaultColorScheme(Help.Ansi.OFF),
            new Help.Column(28, 4, Help.Column.Overflow.SPAN),
            wrapping(72));
    texts.forEach((name, text) -> table.addRowValues(literal(name), literal(text)));
    return table.toString();
  }

  private static Help.Column wrapping(int width) {
    return new Help.Column(width, 2, Help.Column.Overflow.WRAP);
  }

  /** Keeps a plugin's text from being read as picocli's markup. */
  private static String literal(String text) {
    return text.replace("@|", "@ |");
  }
}
