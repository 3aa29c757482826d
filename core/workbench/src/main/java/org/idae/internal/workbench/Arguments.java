package org.idae.internal.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.idae.api.InputException;

/**
 * The command line, split before anything else runs: plugins add flags, so their folders must be
 * known first.
 *
 * @param pluginFolders the value of each {@code --plugins}
 * @param rest all other words
 */
public record Arguments(List<Path> pluginFolders, List<String> rest) {
  private static final String FLAG = "--plugins";

  /** Splits the words of a command line. */
  public static Arguments of(String... words) {
    List<Path> folders = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    for (Iterator<String> next = List.of(words).iterator(); next.hasNext(); ) {
      String word = next.next();
      if (!word.equals(FLAG) && !word.startsWith(FLAG + "=")) {
        rest.add(word);
        continue;
      }
      String folder =
          !word.equals(FLAG)
              ? word.substring(FLAG.length() + 1)
              : next.hasNext() ? next.next() : "";
      if (folder.isEmpty()) {
        throw new InputException(FLAG + " needs a folder after it");
      }
      folders.add(Path.of(folder));
    }
    return new Arguments(List.copyOf(folders), List.copyOf(rest));
  }
}
