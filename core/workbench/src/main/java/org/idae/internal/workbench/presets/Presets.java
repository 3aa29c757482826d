package org.idae.internal.workbench.presets;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.internal.api.Spelling;
import org.idae.internal.io.cases.CaseFile;
import org.idae.internal.workbench.ConfigFolder;
import org.idae.internal.workbench.analysis.Option;

/** The presets that come with idae, and those in a user's folder, which win over them by name. */
public final class Presets {
  /** The option that lays presets under a case. */
  public static final Option OPTION =
      Option.text(
              "preset",
              "NAME",
              "Values of a couple, a chip or a material, under those of the case; `idae list` names them. May be repeated")
          .taking(Option.Count.LISTED);

  private static final String EXTENSION = ".toml";

  private final Path folder;

  /** With the user's own from this folder, which need not exist. */
  public Presets(Path folder) {
    this.folder = folder;
  }

  /** With the user's own from the usual folder. */
  public static Presets usual() {
    return new Presets(ConfigFolder.path().resolve("presets"));
  }

  /** Where a user puts presets. */
  public Path folder() {
    return folder;
  }

  /**
   * The preset of a name, in either case.
   *
   * @throws InputException if there is none, or its file is bad
   */
  public Preset named(String typed) {
    String name = typed.strip().toLowerCase(Locale.ROOT);
    Path own = ownFiles().get(name);
    if (own == null && !builtIn().contains(name)) {
      throw new InputException(
          OPTION.key(),
          "unknown preset %s; %s`idae list` names them, and your own are the files NAME.toml in %s"
              .formatted(Spelling.quote(typed), suggestion(name), folder));
    }
    CaseFile file =
        own != null
            ? CaseFile.read(own)
            : CaseFile.of("preset " + name, resource(name + EXTENSION));
    return new Preset(name, file.title().isBlank() ? "From " + own : file.title(), file.settings());
  }

  /** Every preset that can be read. Each that cannot gives a warning. */
  public List<Preset> all(Consumer<String> warnings) {
    List<Preset> all = new ArrayList<>();
    for (String name : names()) {
      try {
        all.add(named(name));
      } catch (InputException e) {
        warnings.accept("The preset " + name + " is left out: " + e.getMessage() + ".");
      }
    }
    return all;
  }

  /** The user's files, by name. No output may replace one. */
  public Map<String, Path> ownFiles() {
    Map<String, Path> files = new TreeMap<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> listed = Files.list(folder)) {
        for (Path file : listed.sorted().toList()) {
          String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
          if (name.endsWith(EXTENSION) && !name.startsWith(".")) {
            files.put(name.substring(0, name.length() - EXTENSION.length()), file);
          }
        }
      } catch (IOException e) {
        throw new InputException(OPTION.key(), "the folder " + folder + " cannot be read");
      }
    }
    return files;
  }

  /** It says what the near one holds, since a name that is one digit off may be another chip. */
  private String suggestion(String name) {
    List<String> words = List.of(name.split("[^a-z0-9]+", -1));
    return Spelling.nearest(name, names())
        .or(
            () ->
                names().stream()
                    .filter(
                        known ->
                            words.stream()
                                .anyMatch(word -> word.length() > 3 && known.contains(word)))
                    .findFirst())
        .map(
            near ->
                builtIn().contains(near) && !ownFiles().containsKey(near)
                    ? "did you mean `%s` (%s)? ".formatted(near, named(near).values(", "))
                    : "did you mean `%s`? ".formatted(near))
        .orElse("");
  }

  private List<String> names() {
    return Stream.concat(builtIn().stream(), ownFiles().keySet().stream()).distinct().toList();
  }

  private static List<String> builtIn() {
    return resource("index.txt").lines().toList();
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Presets.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
