package org.idae.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class FaultyPluginsIT {
  private static final String MODEL =
      """
      import java.util.*;
      import org.idae.api.elliptic.*;
      import org.idae.api.model.*;
      public class Mine implements CellModel {
        public String id() { return "mine"; }
        public String description() { return "100 %s @|bold mine|@"; }
        public List<Parameter> parameters() { return List.of(Parameter.count("layers", "50 %n of it")); }
        public SolvedCell solve(Values v, EllipticBackend b) { return SolvedCell.of(b.of(7), Optional.empty()); }
      }
      """;

  private Installation idae;

  @BeforeEach
  void unpack(@TempDir Path folder) throws IOException {
    idae = Installation.in(folder);
  }

  @Test
  void eachFaultyJarIsNamedAndTheRestWork() throws IOException {
    plugin("plugins/a-good.jar", Map.of("Mine", MODEL));
    plugin("plugins/b-twin.jar", Map.of("Mine", MODEL));
    plugin(
        "plugins/c-throws.jar",
        Map.of(
            "Mine",
            MODEL.replace(
                "public String id", "static int x = Integer.parseInt(\"x\"); public String id")));
    plugin(
        "plugins/d-reserved.jar",
        Map.of("Mine", MODEL.replace("\"mine\"", "\"other\"").replace("layers", "temperature")));
    plugin(
        "plugins/e-old.jar",
        Map.of(
            "CellModel", "package org.idae.api.model; public interface CellModel { String id(); }",
            "Mine",
                "public class Mine implements org.idae.api.model.CellModel { public String id() { return \"old\"; } }"));
    Files.writeString(idae.home().resolve("plugins/f-cut.jar"), "PK");

    Installation.Outcome outcome = idae.idae("current --model mine --format json");
    assertThat(outcome.number("shape_factor")).isEqualTo(7);
    assertThat(outcome.err())
        .hasLineCount(5)
        .containsPattern("b-twin.jar.*repeats the id `mine`")
        .containsPattern("c-throws.jar.*For input string")
        .containsPattern("d-reserved.jar.*`temperature`")
        .containsPattern("e-old.jar.*another version")
        .containsPattern("f-cut.jar.*not a readable jar");
    assertThat(idae.idae("current --help").done()).contains("100 %s", "50 %n of it");
  }

  @Test
  void loadsANamedFolderButNeverTheWorkingOne() throws IOException {
    plugin("work/plugins/mine.jar", Map.of("Mine", MODEL));
    plugin("work/mine.jar", Map.of("Mine", MODEL));
    assertThat(idae.shell("cd work && ../idae current --model mine").err())
        .contains("unknown model");
    assertThat(
            idae.shell("cd work && ../idae current --model mine --plugins plugins --format json")
                .number("shape_factor"))
        .isEqualTo(7);
    assertThat(idae.idae("list --plugins nowhere").status()).isEqualTo(2);
  }

  @Test
  void aModelThatGivesNoNumberIsNamedAndPrintsNothing() throws IOException {
    plugin("plugins/mine.jar", Map.of("Mine", MODEL.replace("b.of(7)", "b.of(-1).sqrt()")));
    Installation.Outcome outcome = idae.idae("current --model mine");
    assertThat(outcome.err()).contains("`mine`").hasLineCount(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.status()).isEqualTo(1);
  }

  private void plugin(String name, Map<String, String> sources) throws IOException {
    idae.plugin(name, idae.compile(sources));
  }
}
