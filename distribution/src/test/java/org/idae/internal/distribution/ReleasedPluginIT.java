package org.idae.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A plugin compiled against 1.0.0 keeps keys that later releases use too. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "idae.released", matches = ".+")
class ReleasedPluginIT {
  private static final String MODEL =
      """
      import java.util.*;
      import org.idae.api.elliptic.*;
      import org.idae.api.model.*;
      public class Mine implements CellModel {
        static final Parameter A = Parameter.count("conductivity", "Its own.");
        static final Parameter B = Parameter.count("permittivity", "Its own.");
        public String id() { return "mine"; }
        public String description() { return "Written for 1.0.0"; }
        public List<Parameter> parameters() { return List.of(A, B); }
        public SolvedCell solve(Values v, EllipticBackend b) {
          double product = v.quantity(A).get().value() * v.quantity(B).get().value();
          return SolvedCell.of(b.of(product), Optional.empty());
        }
      }
      """;

  @Test
  void itsKeysWorkAsFlagsAndInACaseFile(@TempDir Path folder) throws IOException {
    Installation idae = Installation.in(folder);
    Path api = Path.of(System.getProperty("idae.released"), "api-1.0.0.jar");
    idae.plugin("plugins/mine.jar", idae.compile(Map.of("Mine", MODEL), api));
    Files.writeString(
        idae.home().resolve("mine.toml"),
        "format = 1\n[cell]\nmodel = \"mine\"\nconductivity = 3\npermittivity = 5\n");

    Installation.Outcome saved = idae.idae("current mine.toml --format json");
    assertThat(saved.number("shape_factor")).isEqualTo(15);
    assertThat(saved.err()).isEmpty();
    assertThat(idae.idae("current mine.toml --conductivity 7 --format json").number("shape_factor"))
        .isEqualTo(35);
    assertThat(idae.idae("sweep mine.toml --vary conductivity=1:2 --format csv").done())
        .startsWith("conductivity,shape_factor")
        .contains("\n2,10.0");
  }
}
