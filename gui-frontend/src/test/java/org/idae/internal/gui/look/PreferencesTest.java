package org.idae.internal.gui.look;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.idae.internal.figures.Theme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
  @TempDir Path folder;

  @Test
  void theyHoldWhereNothingCanBeWritten() throws IOException {
    Path notAFolder = Files.createFile(folder.resolve("home"));
    Preferences preferences = new Preferences(notAFolder.resolve("desktop.properties"));
    preferences.setTheme(Theme.DARK);
    assertThat(preferences.theme()).isEqualTo(Theme.DARK);
  }

  @Test
  void aDamagedFileIsReplacedAndRecentFilesComeNewestFirst() throws IOException {
    Path file = Files.writeString(folder.resolve("desktop.properties"), "theme=\\uZZ");
    Preferences preferences = new Preferences(file);
    Stream.of("a", "b = c", "a").map(folder::resolve).forEach(preferences::addRecent);
    assertThat(new Preferences(file).recentFiles())
        .containsExactly(folder.resolve("a"), folder.resolve("b = c"));
  }
}
