package org.idae.internal.io.cases;

import static org.idae.internal.api.Spelling.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.internal.api.SharedTable;
import org.idae.internal.api.Spelling;
import org.idae.internal.io.input.TextFile;
import org.idae.internal.io.output.FileKind;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.OutputFile;
import org.idae.internal.io.output.Result;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** The TOML form of a case. It checks the layout; {@link Cases} checks the values. */
public final class CaseFile {
  private static final long FORMAT = 1;
  private static final long LARGEST_FILE = 1 << 20;
  private static final int DEEPEST_NESTING = 32;
  private static final Pattern BARE_FLOAT =
      Pattern.compile("\\s*=\\s*([-+]?[\\d_.]+(?:[eE][-+]?[\\d_]+)?)");

  /** What a message calls the file. */
  private final String path;

  private final List<SharedTable> shared;
  private final List<String> lines;
  private final TomlParseResult toml;

  private CaseFile(String path, String text, List<SharedTable> shared) {
    this.path = path;
    this.shared = shared;
    this.lines = text.lines().toList();
    this.toml =
        Toml.parse(text, TomlParseOptions.sourceless().withMaxNestingDepth(DEEPEST_NESTING));
  }

  /** Reads a file and checks its syntax, its format version and its top-level keys. */
  public static CaseFile read(Path path) {
    return read(path, SharedTable.ALL);
  }

  static CaseFile read(Path path, List<SharedTable> shared) {
    return of(path.toString(), TextFile.read(path, LARGEST_FILE), shared);
  }

  /** The same for a text that is no file of the user's, under a name for messages. */
  public static CaseFile of(String name, String text) {
    return of(name, text, SharedTable.ALL);
  }

  private static CaseFile of(String path, String text, List<SharedTable> shared) {
    CaseFile file = new CaseFile(path, text, shared);
    if (file.toml.hasErrors()) {
      // Text pasted from a web page has no-break spaces, which TOML allows only in strings.
      file = new CaseFile(path, text.replaceAll("\\p{Zs}", " "), shared);
    }
    if (file.toml.hasErrors()) {
      throw file.syntaxFault(file.toml.errors().get(0));
    }
    file.checkTopLevel();
    return file;
  }

  /**
   * Refuses a name that promises another kind of file, so that a command can fail before its work.
   *
   * @throws InputException if it does
   */
  public static void checkTarget(Path target) {
    Optional<String> kind = FileKind.promisedBy(target);
    if (kind.isPresent() && !FileKind.extension(target).equals("toml")) {
      throw new InputException(
          target
              + " is the name of "
              + kind.get()
              + ", but a case is saved as TOML; end it in .toml");
    }
  }

  /** Saves a case, which {@link Cases#open} reads back equal. */
  public static void write(CaseDocument document, Path target, Collection<Path> inputs) {
    checkTarget(target);
    Case input = document.input();
    StringBuilder text = new StringBuilder("format = " + FORMAT + "\n");
    if (!document.title().isEmpty()) {
      text.append(line("title", document.title()));
    }
    input
        .tables()
        .forEach(
            (name, values) -> {
              Map<String, String> given = new LinkedHashMap<>();
              if (name.equals(SharedTable.CELL)) {
                given.put(Setting.MODEL, input.model().id());
              }
              given.putAll(values.given());
              text.append(given.isEmpty() ? "" : "\n[" + name + "]\n");
              given.forEach((key, value) -> text.append(line(key, value)));
            });
    OutputFile.write(target, inputs, out -> Result.text(text.toString()).write(Format.TEXT, out));
  }

  /** The title, or an empty string. */
  public String title() {
    return toml.get("title") instanceof String title ? title : "";
  }

  /** The values of all tables. */
  public List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    for (String name : tableNames()) {
      if (toml.get(name) instanceof TomlTable table) {
        for (String key : table.keySet()) {
          List<String> keyPath = List.of(name, key);
          checkPlace(name, key);
          settings.add(
              new Setting(
                  key, text(keyPath), place(keyPath) + ": " + quote(key).replace("`", ""), name));
        }
      }
    }
    return settings;
  }

  private static String line(String key, String value) {
    boolean count = !key.equals("title") && value.matches("[1-9]\\d{0,9}");
    // Escaping only what TOML demands keeps µ and ° readable.
    String escaped =
        Pattern.compile("[\\p{Cc}\"\\\\\\uFEFF]")
            .matcher(value)
            .replaceAll(
                match -> Matcher.quoteReplacement(Toml.tomlEscape(match.group()).toString()));
    return key + " = " + (count ? value : '"' + escaped + '"') + "\n";
  }

  private List<String> tableNames() {
    return Stream.concat(Stream.of(SharedTable.CELL), shared.stream().map(SharedTable::name))
        .toList();
  }

  private Optional<SharedTable> homeOf(String key) {
    return shared.stream().filter(table -> table.declares(key)).findFirst();
  }

  /**
   * Whether a key that yields belongs in [cell] depends on the model, which {@link Cases} knows.
   */
  private void checkPlace(String name, String key) {
    boolean inCell = name.equals(SharedTable.CELL);
    SharedTable home = homeOf(key).orElse(null);
    if (home != null && !home.name().equals(name) && (!inCell || home.reserves(key))) {
      throw fault(List.of(name, key), quote(key) + " belongs in [" + home.name() + "]");
    }
    if (home == null && !inCell) {
      List<String> keys =
          shared.stream()
              .filter(table -> table.name().equals(name))
              .flatMap(table -> table.parameters().stream())
              .map(Parameter::key)
              .toList();
      throw fault(
          List.of(name, key),
          "unknown key " + quote(key) + " in [" + name + "]; " + Spelling.mend(key, keys));
    }
  }

  private void checkTopLevel() {
    Object format = toml.get("format");
    if (format == null) {
      throw new InputException(
          path + ": the format is not stated; start a case file with the line `format = 1`");
    }
    if (!format.equals(FORMAT)) {
      boolean newer = format instanceof Long version && version > FORMAT;
      throw fault(
          List.of("format"),
          newer
              ? "format " + format + " needs a newer idae; this one reads format " + FORMAT
              : "write `format = 1`, with no quotes around the number");
    }
    List<String> tables = tableNames();
    for (String key : toml.keySet()) {
      Object value = toml.get(List.of(key));
      if (key.equals("title") && !(value instanceof String)) {
        throw fault(List.of(key), "write the title in quotes");
      }
      if (tables.contains(key) && !(value instanceof TomlTable)) {
        throw fault(List.of(key), "write the table as [" + key + "]");
      }
      if (!tables.contains(key) && !key.equals("title") && !key.equals("format")) {
        List<String> known = Stream.concat(Stream.of("format", "title"), tables.stream()).toList();
        String mend =
            value instanceof TomlTable || Spelling.nearest(key, known).isPresent()
                ? Spelling.mend(key, known)
                : "a value goes below the line ["
                    + homeOf(key).map(SharedTable::name).orElse(SharedTable.CELL)
                    + "]";
        throw fault(List.of(key), "unknown key " + quote(key) + "; " + mend);
      }
    }
  }

  private String text(List<String> keyPath) {
    Object value = toml.get(keyPath);
    if (value instanceof String || value instanceof Long) {
      return value.toString();
    }
    if (value instanceof Double number) {
      // The parser has rounded it to a double, so take the digits from the line.
      String source = lines.get(lineOf(keyPath) - 1);
      String key = keyPath.get(1);
      Matcher digits =
          BARE_FLOAT.matcher(source.substring(Math.max(0, source.indexOf(key) + key.length())));
      return digits.lookingAt() ? digits.group(1).replace("_", "") : number.toString();
    }
    throw fault(
        keyPath, quote(keyPath.get(1)) + " takes one value in quotes, as in gap = \"5 um\"");
  }

  private InputException syntaxFault(TomlParseError error) {
    int line = error.position().line();
    String source = line <= lines.size() ? lines.get(line - 1) : "";
    String cause = String.valueOf(error.getMessage()).replaceAll("\\p{Cc}", "?");
    if (source.matches("[^\"]*=\\s*[“”„‘’].*")) {
      cause = "the quotes are curly; use straight ones, as in gap = \"5 um\"";
    } else if (source.matches("\\s*[\\w-]+\\s*=\\s*[^\"'\\[{\\s][^\"']*")
        && !cause.contains("defined")) {
      cause = "put the value in quotes, as in gap = \"5 um\"";
    } else if (cause.length() > 200) {
      cause = cause.substring(0, 200) + "…";
    }
    return new InputException(path + ", line " + line + ": not a valid case file: " + cause);
  }

  private int lineOf(List<String> keyPath) {
    return Objects.requireNonNull(toml.inputPositionOf(keyPath)).line();
  }

  private String place(List<String> keyPath) {
    return path + ", line " + lineOf(keyPath);
  }

  private InputException fault(List<String> keyPath, String reason) {
    return new InputException(place(keyPath) + ": " + reason);
  }
}
