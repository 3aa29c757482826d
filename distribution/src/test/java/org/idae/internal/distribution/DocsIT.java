package org.idae.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the README and the docs show, in the unpacked zip. */
@DisabledOnOs(OS.WINDOWS)
class DocsIT {
  /** A block of code, and the lines of its output if a text block follows it at once. */
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(sh|java|toml)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?");

  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");
  private static final String IMPORTS =
      Stream.of(
              "java.util",
              "org.idae.api",
              "org.idae.api.elliptic",
              "org.idae.api.electrochemistry",
              "org.idae.api.model",
              "org.idae.api.units")
          .map(name -> "import " + name + ".*;\n")
          .collect(Collectors.joining());

  private static final String CHECKOUT_README =
      Path.of("..", "README.md").toAbsolutePath().toString();
  private static final String CONTENTS = "docs/README.md";

  private static Installation idae;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException {
    idae = Installation.in(folder);
  }

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(idae.home().resolve("docs"))) {
      Stream<String> pages =
          docs.map(page -> "docs/" + page.getFileName())
              .filter(page -> page.endsWith(".md"))
              .sorted();
      return Stream.concat(Stream.of("README.md", CHECKOUT_README), pages).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void whatAPageShowsWorks(String page) throws IOException {
    Path file = idae.home().resolve(page);
    String text = Files.readString(file);
    StringBuilder program = new StringBuilder();
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      String output =
          switch (block.group(1)) {
            case "sh" -> commands(block.group(2));
            case "java" -> java(program.append(block.group(2)).toString());
            default -> caseFile(block.group(2));
          };
      if (block.group(3) != null) {
        assertThat(output)
            .containsSubsequence(
                block
                    .group(3)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.equals("…"))
                    .toList());
      }
    }
    for (Matcher link = LINK.matcher(text); link.find(); ) {
      assertThat(file.resolveSibling(link.group(1))).exists();
    }
    if (page.startsWith("docs/") && !page.equals(CONTENTS)) {
      assertThat(idae.home().resolve(CONTENTS))
          .content(StandardCharsets.UTF_8)
          .contains("(" + file.getFileName() + ")");
    }
  }

  private static String commands(String block) {
    return block
        .replace("\\\n", " ")
        .lines()
        .filter(line -> line.startsWith("./idae ") && !line.startsWith("./idae gui"))
        .map(line -> idae.shell(line).done())
        .collect(Collectors.joining());
  }

  /**
   * A page's Java blocks continue one another. They run with no jar but those of a library user.
   */
  private static String java(String statements) throws IOException {
    Path classes =
        idae.compile(
            Map.of(
                "Snippet",
                IMPORTS
                    + "public class Snippet { public static void main(String[] a) {\n"
                    + statements
                    + "}}"));
    String path = "$(ls lib/{api,elliptic,models}-*.jar | tr '\\n' :)" + classes;
    return idae.shell("\"$JAVA_HOME/bin/java\" -cp \"" + path + "\" Snippet").done();
  }

  /** A case file is saved under the name in its first line's comment, for later commands to use. */
  private static String caseFile(String toml) throws IOException {
    String name = toml.startsWith("# ") ? toml.substring(2, toml.indexOf('\n')) : "shown.toml";
    Files.writeString(idae.home().resolve(name), toml);
    return idae.idae("current " + name).done();
  }
}
