package org.idae.internal.gui.look;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.internal.figures.Theme;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.OutputFile;
import org.idae.internal.io.output.Result;
import org.idae.internal.workbench.ConfigFolder;

/**
 * The theme and the recent files. They are kept in a file where that is possible, and otherwise
 * last as long as the window; java.util.prefs would log warnings in a read-only home.
 */
public final class Preferences {
  private static final int MOST_RECENT = 8;

  private final Path file;
  private final Properties values = new Properties();

  /** Reads the file, if there is one. */
  public Preferences(Path file) {
    this.file = file;
    try (InputStream in = Files.newInputStream(file)) {
      values.load(in);
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      values.clear();
    }
  }

  /** Where this system keeps a user's settings. */
  public static Path usualFile() {
    return ConfigFolder.path().resolve("desktop.properties");
  }

  /** The folder of its file. */
  public Path folder() {
    return file.toAbsolutePath().resolveSibling("");
  }

  /** The theme last chosen. */
  public Theme theme() {
    return Theme.DARK.name().equals(values.getProperty("theme")) ? Theme.DARK : Theme.LIGHT;
  }

  /** Remembers a theme. */
  public void setTheme(Theme theme) {
    values.setProperty("theme", theme.name());
    store();
  }

  /** The case files last opened or saved, newest first. */
  public List<Path> recentFiles() {
    try {
      return IntStream.range(0, MOST_RECENT)
          .mapToObj(i -> values.getProperty("recent." + i, ""))
          .filter(name -> !name.isEmpty())
          .map(Path::of)
          .toList();
    } catch (InvalidPathException damaged) {
      return List.of();
    }
  }

  /** Puts a file first among the recent ones. */
  public void addRecent(Path path) {
    List<Path> recent =
        Stream.concat(Stream.of(path.toAbsolutePath().normalize()), recentFiles().stream())
            .distinct()
            .limit(MOST_RECENT)
            .toList();
    for (int i = 0; i < MOST_RECENT; i++) {
      values.setProperty("recent." + i, i < recent.size() ? recent.get(i).toString() : "");
    }
    store();
  }

  @SuppressWarnings("EmptyCatch") // Nothing that a user asked for has failed.
  private void store() {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      values.store(bytes, null);
      Files.createDirectories(file.toAbsolutePath().getParent());
      Result text = Result.text(bytes.toString(StandardCharsets.ISO_8859_1));
      OutputFile.write(file, List.of(), out -> text.write(Format.TEXT, out));
    } catch (IOException | UncheckedIOException | InputException readOnly) {
      // The values still hold until the window closes.
    }
  }
}
