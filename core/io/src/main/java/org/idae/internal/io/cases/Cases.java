package org.idae.internal.io.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.internal.api.SharedTable;
import org.idae.internal.api.Spelling;
import org.jspecify.annotations.Nullable;

/** Makes checked cases from files and flags. */
public final class Cases {
  /** The model of a case that names none. */
  public static final String DEFAULT_MODEL = "interdigitated";

  private final Idae idae;
  private final Function<CellModel, Case> blank;

  /** Takes the installed models. */
  public Cases(Idae idae) {
    this(idae, Case::of);
  }

  Cases(Idae idae, Function<CellModel, Case> blank) {
    this.idae = idae;
    this.blank = blank;
  }

  /** Reads a case file. */
  public CaseDocument open(Path path) {
    CaseFile file = CaseFile.read(path);
    return new CaseDocument(file.title(), assemble(file.settings(), List.of(), unused -> {}));
  }

  /**
   * The case of a file's settings with those of flags laid over them. If the flags name another
   * model, the file's values that it lacks are dropped with a warning.
   */
  public Case assemble(List<Setting> file, List<Setting> flags, Consumer<String> warnings) {
    return assemble(List.of(), file, flags, warnings);
  }

  /**
   * The same, over presets of which each lies over those before it. A preset's value that the model
   * lacks, or that the file replaces, is dropped with a warning.
   */
  public Case assemble(
      List<List<Setting>> presets,
      List<Setting> file,
      List<Setting> flags,
      Consumer<String> warnings) {
    Optional<Setting> filed =
        named(file)
            .or(
                () ->
                    presets.stream()
                        .flatMap(preset -> named(preset).stream())
                        .reduce((under, over) -> over));
    Case input = blank.apply(model(named(flags).or(() -> filed).orElse(null)));
    for (List<Setting> preset : presets) {
      input = apply(input, usable(input, preset, file, warnings));
    }
    String fileModel = filed.map(Setting::text).orElse(DEFAULT_MODEL);
    List<Setting> kept = new ArrayList<>();
    for (Setting setting : file) {
      if (flags.stream().anyMatch(flag -> flag.key().equals(setting.key()))) {
        continue;
      }
      // A shared key and a model's own of the same name may mean different things.
      boolean wasOwn = ownersOf(setting.key()).contains(fileModel);
      boolean isOwn = input.cell().declares(setting.key());
      boolean inCell = setting.table().isEmpty() || setting.table().equals(SharedTable.CELL);
      if (inCell ? wasOwn && !isOwn : isOwn && !wasOwn) {
        warnings.accept(setting.place() + " is not used by model " + input.model().id() + ".");
      } else {
        kept.add(setting);
      }
    }
    return apply(apply(input, kept), flags);
  }

  /** The values of a preset that a case can take, and that a file does not give itself. */
  public List<Setting> usable(
      Case input, List<Setting> preset, List<Setting> file, Consumer<String> warnings) {
    List<Setting> usable = new ArrayList<>();
    for (Setting setting : preset) {
      String key = setting.key();
      if (key.equals(Setting.MODEL)) {
        continue;
      }
      if (!ownersOf(key).isEmpty()
          && setting.table().equals(SharedTable.CELL) != input.cell().declares(key)) {
        warnings.accept(setting.place() + " is not used by model " + input.model().id() + ".");
        continue;
      }
      String shorthand = parameter(input, setting).shorthand().map(Parameter::key).orElse(key);
      file.stream()
          .filter(own -> own.key().equals(key) || own.key().equals(shorthand))
          .findFirst()
          .ifPresentOrElse(
              own ->
                  warnings.accept(
                      setting.place() + " is not used, because " + own.place() + " wins over it."),
              () -> usable.add(setting));
    }
    return usable;
  }

  /** With more settings. A shorthand goes first, so that it does not replace those beside it. */
  public Case apply(Case start, List<Setting> settings) {
    Case input = start;
    for (boolean specific : new boolean[] {false, true}) {
      for (Setting setting : settings) {
        if (!setting.key().equals(Setting.MODEL)
            && parameter(start, setting).shorthand().isPresent() == specific) {
          try {
            input = input.with(setting.key(), setting.text());
          } catch (InputException e) {
            throw setting.fault(e.reason());
          }
        }
      }
    }
    return input;
  }

  /** The parameter that a setting is for; a fault names a model that has it, or the nearest key. */
  public Parameter parameter(Case input, Setting setting) {
    List<String> keys = input.parameters().stream().map(Parameter::key).toList();
    if (keys.contains(setting.key())) {
      checkTable(input, setting);
      return input.parameter(setting.key());
    }
    List<String> owners = ownersOf(setting.key());
    if (owners.isEmpty()) {
      List<String> known = Stream.concat(Stream.of(Setting.MODEL), keys.stream()).toList();
      throw setting.fault("unknown key; " + Spelling.mend(setting.key(), known));
    }
    throw setting.fault(
        "model "
            + input.model().id()
            + " has no such parameter; use "
            + owners.stream()
                .map(id -> "`--model " + id + "`")
                .collect(Collectors.joining(" or ")));
  }

  private static void checkTable(Case input, Setting setting) {
    if (setting.table().isEmpty()) {
      return;
    }
    input
        .tables()
        .forEach(
            (name, values) -> {
              if (values.declares(setting.key()) && !name.equals(setting.table())) {
                throw setting.fault("belongs in [" + name + "] with model " + input.model().id());
              }
            });
  }

  private List<String> ownersOf(String key) {
    return idae.models().stream()
        .filter(model -> model.parameters().stream().anyMatch(p -> p.key().equals(key)))
        .map(CellModel::id)
        .toList();
  }

  private CellModel model(@Nullable Setting setting) {
    if (setting == null) {
      return idae.model(DEFAULT_MODEL);
    }
    try {
      return idae.model(setting.text().strip());
    } catch (InputException e) {
      throw setting.fault(e.reason());
    }
  }

  private static Optional<Setting> named(List<Setting> settings) {
    return settings.stream().filter(setting -> setting.key().equals(Setting.MODEL)).findFirst();
  }
}
