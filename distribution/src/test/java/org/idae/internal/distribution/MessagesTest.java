package org.idae.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The window and a library's user have no flags, so the lower modules advise `key: value`. */
class MessagesTest {
  private static final Pattern FLAG_IN_TEXT = Pattern.compile("\".*--[a-z%\"]");

  @ParameterizedTest
  @ValueSource(strings = {"core/api", "core/studies", "models"})
  void noMessageNamesAFlag(String module) throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    assertThat(sources).isNotEmpty();
    for (Path source : sources) {
      assertThat(Files.readAllLines(source)).as("%s", source).noneMatch(FLAG_IN_TEXT.asPredicate());
    }
  }
}
