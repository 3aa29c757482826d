package org.idae.internal.gui.view;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A command line that gives what a view shows.
 *
 * @param name the command
 * @param words its files and flags, not yet quoted
 */
public record Command(String name, List<String> words) {
  private static final Pattern HARMLESS = Pattern.compile("[\\w./:=+-]+");

  /** With a flag for each value, or a switch if there is none. */
  Command with(String key, List<String> values) {
    Command longer = values.isEmpty() ? and("--" + key) : this;
    for (String value : values) {
      longer = longer.with(key, value);
    }
    return longer;
  }

  /** With one more flag. A negative value is joined to it, so that it cannot pass for a flag. */
  public Command with(String key, String value) {
    return value.startsWith("-") ? and("--" + key + "=" + value) : and("--" + key).and(value);
  }

  private Command and(String word) {
    return new Command(name, Stream.concat(words.stream(), Stream.of(word)).toList());
  }

  /** The line to paste into a POSIX shell, or into the command prompt of Windows. */
  public String line(String launcher, boolean windows) {
    return Stream.concat(Stream.of(launcher, name), words.stream())
        .map(word -> HARMLESS.matcher(word).matches() ? word : quoted(word, windows))
        .collect(Collectors.joining(" "));
  }

  private static String quoted(String word, boolean windows) {
    return windows
        ? '"' + word.replace("\"", "\"\"") + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
