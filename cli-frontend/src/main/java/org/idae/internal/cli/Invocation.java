package org.idae.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.model.Values;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.io.cases.CaseFile;
import org.idae.internal.io.cases.Cases;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Declaration.Trait;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Kind;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;
import org.idae.internal.workbench.presets.Presets;

/** Turns a parsed command line into the question for an analysis, and delivers its answer. */
final class Invocation {
  /**
   * The flags of release 1.0.0, which win over a model's key of the same name. Any later flag
   * yields to it, so that a new flag cannot take a key away from a plugin.
   */
  private static final Set<String> FIRST_FLAGS =
      Set.of(
          ("also at backend baseline cases collector collector-column current-column current-unit"
                  + " curve cycle digits direction electrode-area format free-n from grid max-height"
                  + " min-gap min-width output plot plugins points potential potential-column"
                  + " potential-unit samples save seed sensitivities sign solve-for span"
                  + " target-current to top vary")
              .split(" "));

  private final Idae idae;
  private final Cases cases;
  private final Terminal terminal;
  private final InputOrigins origins;

  Invocation(Idae idae, Terminal terminal, InputOrigins origins) {
    this.idae = idae;
    this.cases = new Cases(idae);
    this.terminal = terminal;
    this.origins = origins;
  }

  /** Runs one command, and gives its exit status. */
  int run(Analysis analysis, List<Option> options, Syntax.Words words) {
    Declaration declared = analysis.declaration();
    Map<String, List<String>> own = new LinkedHashMap<>(words.flags().texts());
    Optional<CaseFile> file = takeOperands(declared, words.operands(), own).map(CaseFile::read);
    List<Setting> filed = file.map(CaseFile::settings).orElse(List.of());
    List<Setting> flags = declared.has(Trait.CASE) ? takeCaseFlags(options, filed, own) : List.of();
    List<List<Setting>> presets = presets(own.getOrDefault(Presets.OPTION.key(), List.of()));
    Stream.concat(presets.stream(), Stream.of(filed, flags))
        .flatMap(List::stream)
        .forEach(origins::add);
    Optional<CaseDocument> document =
        Optional.of(file.map(CaseFile::title).orElse(""))
            .filter(title -> declared.has(Trait.CASE))
            .map(
                title ->
                    new CaseDocument(title, cases.assemble(presets, filed, flags, terminal::warn)));
    Settings settings = new Settings(own);
    Stream.concat(declared.operand().stream(), options.stream())
        .filter(option -> option.kind() == Kind.INPUT_FILE)
        .forEach(option -> settings.all(option).forEach(name -> origins.addInput(Path.of(name))));
    Optional<Precision> precision =
        declared.has(Trait.PRECISION) ? Optional.of(precision(settings)) : Optional.empty();
    Delivery delivery = new Delivery(terminal, origins, options, settings);
    options.subList(declared.options().size(), options.size()).forEach(o -> own.remove(o.key()));
    try (TerminalProgress progress = terminal.progress()) {
      progress.begin("Working", 0);
      Question.Caller caller =
          new Question.Caller(progress, false, delivery.draws(), flags, origins.inputs());
      Question question = new Question(idae, document, precision, new Settings(own), caller);
      return delivery.deliver(analysis.answer(question), progress);
    }
  }

  private List<List<Setting>> presets(List<String> names) {
    if (names.isEmpty()) {
      return List.of();
    }
    Presets presets = Presets.usual();
    presets.ownFiles().values().forEach(origins::addInput);
    return names.stream().map(name -> presets.named(name).settings()).toList();
  }

  private Precision precision(Settings settings) {
    return Precision.choose(
        idae,
        settings.text(Syntax.BACKEND).orElse(null),
        settings.index(Syntax.DIGITS).orElse(null));
  }

  /** Puts the analysis's own operands among its settings, and gives the case file. */
  private Optional<Path> takeOperands(
      Declaration declared, List<String> operands, Map<String, List<String>> own) {
    Predicate<String> isCase =
        name ->
            declared.has(Trait.CASE)
                && (declared.operand().isEmpty()
                    || name.toLowerCase(Locale.ROOT).endsWith(".toml"));
    List<Path> files = operands.stream().filter(isCase).map(Path::of).toList();
    List<String> others = operands.stream().filter(isCase.negate()).toList();
    if (files.size() > 1 || (declared.operand().isPresent() && others.isEmpty())) {
      throw new InputException("give one or more instrument files, and at most one case file");
    }
    declared.operand().ifPresent(operand -> own.put(Settings.OPERAND, others));
    files.forEach(origins::addInput);
    return files.stream().findFirst();
  }

  /** Moves the flags that are values of the case out of the settings. */
  private List<Setting> takeCaseFlags(
      List<Option> options, List<Setting> filed, Map<String, List<String>> own) {
    List<Setting> named =
        own.getOrDefault(Setting.MODEL, List.of()).stream()
            .map(id -> Setting.flag(Setting.MODEL, id))
            .toList();
    List<Setting> filedModel = filed.stream().filter(s -> s.key().equals(Setting.MODEL)).toList();
    Values cell = cases.assemble(filedModel, named, unused -> {}).cell();
    Set<String> kept = new HashSet<>(Set.of(Settings.OPERAND));
    options.stream()
        .map(Option::key)
        .filter(key -> FIRST_FLAGS.contains(key) || !cell.declares(key))
        .forEach(kept::add);
    List<Setting> flags = new ArrayList<>();
    own.forEach(
        (key, texts) -> {
          if (!kept.contains(key)) {
            texts.forEach(text -> flags.add(Setting.flag(key, text)));
          }
        });
    own.keySet().retainAll(kept);
    return flags;
  }
}
