package org.idae.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.workbench.FigureOptions;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Declaration.Trait;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Count;
import org.idae.internal.workbench.analysis.Option.Kind;
import org.idae.internal.workbench.analysis.Settings;
import org.idae.internal.workbench.presets.Presets;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParseResult;

/** The flags and the help of one command, built from the declaration of its analysis. */
final class Syntax {
  static final Option CASE_FILE = Option.input("case", "CASE.toml", "A case file");
  static final Option BACKEND =
      Option.text("backend", "ID", "double (the default), mpfr, or a plugin's");
  static final Option DIGITS =
      Option.text("digits", "N", "Print N right digits, up to 10000. Implies mpfr");
  static final Option FORMAT =
      Option.text(
          "format",
          "FORMAT",
          "text, csv, tsv, json or xlsx. The default is the extension of --output, or text");
  static final Option PRINTED =
      Option.text(
          FORMAT.key(), "FORMAT", "Print the result as text (the default), csv, tsv or json");
  static final Option OUTPUT = Option.output("output", "FILE", "Write the result to this file");
  static final Option PLOT =
      Option.output("plot", "FILE", "Also draw the result, as .png, .svg or .pdf");
  private static final Option PLUGINS =
      Option.text(
          "plugins", "DIR", "Also load the plugin jars in this folder. They run with your rights");

  /**
   * A command line, parsed.
   *
   * @param flags the value of each flag, those of the case included
   * @param operands the words that follow no flag
   */
  record Words(Settings flags, List<String> operands) {}

  private final List<Option> options;
  private final CommandLine line;

  Syntax(String id, Declaration declared, Idae idae) {
    options = new ArrayList<>(declared.options());
    options.addAll(declared.has(Trait.CASE) ? List.of(Presets.OPTION) : List.of());
    options.addAll(declared.has(Trait.PRECISION) ? List.of(BACKEND, DIGITS) : List.of());
    List<Option> tabular = declared.has(Trait.PRODUCT) ? List.of(PRINTED) : List.of(FORMAT, OUTPUT);
    options.addAll(declared.has(Trait.TABLE) ? tabular : List.of());
    if (declared.has(Trait.FIGURE)) {
      options.add(PLOT);
      FigureOptions.ALL.forEach(entry -> options.add(entry.option()));
    }
    options.add(PLUGINS);
    CommandSpec spec = CommandSpec.create().name("idae " + id);
    spec.usageMessage()
        .width(100)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .header(literal(declared.summary()))
        .description(declared.description().lines().map(Syntax::literal).toArray(String[]::new))
        .footerHeading(declared.examples().isEmpty() ? "" : "%nExample:%n")
        .footer(
            declared.examples().stream().map(text -> "  " + literal(text)).toArray(String[]::new));
    declared
        .operand()
        .or(() -> Optional.of(CASE_FILE).filter(file -> declared.has(Trait.CASE)))
        .ifPresent(operand -> spec.addPositional(operand(operand)));
    options.forEach(option -> spec.addOption(flag(option).build()));
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    line = new CommandLine(spec).setExpandAtFiles(false);
    if (declared.has(Trait.CASE)) {
      addCaseFlags(idae);
    }
  }

  /** Whether an option is {@link #PRINTED}. The first use of a record's equals takes 10 ms. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isPrinted(Option option) {
    return option == PRINTED;
  }

  /** The command's own options, and those that its traits bring. */
  List<Option> options() {
    return options;
  }

  /** Parses the words after the command; empty if they ask for help. */
  Optional<Words> parse(List<String> words) {
    ParseResult parsed = line.parseArgs(words.toArray(String[]::new));
    if (parsed.isUsageHelpRequested()) {
      return Optional.empty();
    }
    Map<String, List<String>> flags = new LinkedHashMap<>();
    for (OptionSpec option : line.getCommandSpec().options()) {
      Object value = option.getValue();
      if (parsed.hasMatchedOption(option) && !Objects.equals(value, false)) {
        flags.put(
            option.longestName().substring(2),
            value instanceof Boolean ? List.of() : option.stringValues());
      }
    }
    List<String> operands =
        parsed.matchedPositionalsSet().stream()
            .flatMap(one -> one.stringValues().stream())
            .toList();
    return Optional.of(new Words(new Settings(flags), operands));
  }

  String help() {
    return line.getUsageMessage(Help.Ansi.OFF).stripTrailing() + "\n";
  }

  /** A flag for each key of every installed model, with a help of their own. */
  private void addCaseFlags(Idae idae) {
    CommandSpec spec = line.getCommandSpec();
    Set<String> keys = new LinkedHashSet<>(List.of(Setting.MODEL));
    idae.models().forEach(model -> Case.of(model).parameters().forEach(p -> keys.add(p.key())));
    for (String key : keys) {
      if (spec.findOption("--" + key) == null) {
        spec.addOption(
            OptionSpec.builder("--" + key)
                .type(String.class)
                .paramLabel("VALUE")
                .hidden(true)
                .build());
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

  private static OptionSpec.Builder flag(Option option) {
    OptionSpec.Builder flag = OptionSpec.builder("--" + option.key()).description(describe(option));
    if (option.kind() == Kind.SWITCH) {
      return flag.type(boolean.class);
    }
    return flag.paramLabel(option.valueLabel())
        .type(option.count() == Count.ONE ? String.class : String[].class)
        .splitRegex(option.count() == Count.LISTED ? "," : "");
  }

  private static PositionalParamSpec operand(Option option) {
    boolean several = option.count() != Count.ONE;
    boolean required = !option.key().equals(CASE_FILE.key());
    return PositionalParamSpec.builder()
        .paramLabel(option.valueLabel())
        .description(describe(option))
        .type(several ? String[].class : String.class)
        .index(several ? "0..*" : "0")
        .arity(several ? "1..*" : required ? "1" : "0..1")
        .required(required)
        .build();
  }

  private static String describe(Option option) {
    return literal(ParameterHelp.describe(option.parameter()));
  }

  /** picocli reads its texts as format strings. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }
}
