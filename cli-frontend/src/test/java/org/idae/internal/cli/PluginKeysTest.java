package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin for 1.0.0 keeps its keys, whichever of them a later release uses too. */
class PluginKeysTest {
  @TempDir Path folder;

  /** Its shape factor is the product of its two keys. */
  public static final class Gel implements CellModel {
    private static final List<Parameter> KEYS =
        List.of(
            Parameter.of("conductivity", Dimension.NUMBER, "Relative to water"),
            Parameter.count("double-layer", "Layers of gel").withDefault("1"));

    @Override
    public String id() {
      return "gel";
    }

    @Override
    public String description() {
      return "A gel";
    }

    @Override
    public List<Parameter> parameters() {
      return KEYS;
    }

    @Override
    public SolvedCell solve(Values values, EllipticBackend backend) {
      return SolvedCell.of(
          values.get(KEYS.get(0), backend).times(values.get(KEYS.get(1), backend)),
          Optional.empty());
    }
  }

  @BeforeEach
  void install() throws IOException {
    try (var jar = new ZipOutputStream(Files.newOutputStream(folder.resolve("gel.jar")))) {
      jar.putNextEntry(new ZipEntry("META-INF/services/" + CellModel.class.getName()));
      jar.write(Gel.class.getName().getBytes(StandardCharsets.UTF_8));
    }
  }

  @Test
  void inACaseFileAndAsAFlag() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("gel.toml"), "format = 1\n[cell]\nmodel = 'gel'\nconductivity = 3\n");
    Run run = run("current", file.toString(), "--double-layer", "2", "--format", "json");
    assertThat(run.number("shape_factor")).isEqualTo(6);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void inASweep() {
    Run run = run("sweep", "--model", "gel", "--vary", "conductivity=2:5:2", "--format", "csv");
    assertThat(run.out().lines())
        .as(run.err())
        .containsExactly("conductivity,shape_factor", "2.0,2.0", "5.0,5.0");
  }

  @Test
  void inHelp() {
    assertThat(run("current", "--help").out()).contains("--model gel", "Relative to water");
  }

  private Run run(String... words) {
    return Run.of(
        Stream.concat(Stream.of(words), Stream.of("--plugins", folder.toString()))
            .toArray(String[]::new));
  }
}
