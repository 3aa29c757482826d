package org.idae.internal.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.LaterRelease;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Case files when a release has added a key that a plugin declares too. */
class LaterKeysTest {
  private static final String OWN = "[cell]\nmodel = 'membrane'\nconductivity = 3\n";
  private static final String SHARED = "[solution]\nconductivity = '1 S/m'\n";

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;
  private Idae idae;

  /** A plugin as one for 1.0.0 had to be written, with no dimension for a conductivity. */
  public static final class Membrane implements CellModel {
    private static final Parameter OWN = Parameter.of("conductivity", Dimension.NUMBER, "Relative");

    @Override
    public String id() {
      return "membrane";
    }

    @Override
    public String description() {
      return "A membrane";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(OWN);
    }

    @Override
    public SolvedCell solve(Values values, EllipticBackend backend) {
      return SolvedCell.of(values.get(OWN, backend), Optional.empty());
    }
  }

  @BeforeEach
  void installThePlugin() throws IOException {
    try (var jar = new ZipOutputStream(Files.newOutputStream(folder.resolve("membrane.jar")))) {
      jar.putNextEntry(new ZipEntry("META-INF/services/" + CellModel.class.getName()));
      jar.write(Membrane.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    idae = Idae.load(List.of(folder));
  }

  @Test
  void aNewKeyAndTableAreReadSummedUpAndSaved() throws IOException {
    Case input = open(SHARED + "[coating]\ncoat = '2 um'\n");
    assertThat(new CaseDocument("", input).summary())
        .contains("Solution: conductivity 1 S/m", "Coating: coat 2 um");
    assertThat(saved(input))
        .endsWith("[solution]\nconductivity = \"1 S/m\"\n\n[coating]\ncoat = \"2 um\"\n");
  }

  @Test
  void thePluginKeepsItsKeyInAFileAndAsAFlag() throws IOException {
    assertThat(idae.problems()).isEmpty();
    assertThat(idae.predict(open(OWN)).cell().shapeFactor().toDouble()).isEqualTo(3);
    assertThat(saved(open(OWN))).endsWith("[cell]\nmodel = \"membrane\"\nconductivity = 3\n");
    assertThat(open(OWN, Setting.flag("conductivity", "4")).cell().given())
        .containsEntry("conductivity", "4");
    assertThat(open("[cell]\nconductivity = 3\n", Setting.flag("model", "membrane")))
        .isEqualTo(open(OWN));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aValueNeverPassesBetweenTheTwoMeanings() throws IOException {
    assertThat(open(SHARED, Setting.flag("model", "membrane")).given()).isEmpty();
    assertThat(open(OWN, Setting.flag("model", "interdigitated")).given()).isEmpty();
    assertThat(warnings).hasSize(2).allMatch(text -> text.contains("conductivity is not used"));
  }

  @Test
  void aKeyInTheWrongTableIsSentToTheRightOne() {
    assertThatThrownBy(() -> open("[cell]\nconductivity = '1 S/m'\n"))
        .hasMessageContainingAll("line 3", "belongs in [solution]");
    assertThatThrownBy(() -> open("[cell]\nmodel = 'membrane'\n[solution]\nconductivity = 3\n"))
        .hasMessageContainingAll("line 5", "belongs in [cell]");
    assertThatThrownBy(() -> open("[solution]\ncoat = '2 um'\n"))
        .hasMessageContaining("belongs in [coating]");
    assertThatThrownBy(() -> open("[cell]\ntemperature = '20 C'\n"))
        .hasMessageContaining("belongs in [solution]");
  }

  private Case open(String tables, Setting... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("chip.toml"), "format = 1\n" + tables);
    return new Cases(idae, LaterRelease::blank)
        .assemble(
            CaseFile.read(file, LaterRelease.TABLES).settings(), List.of(flags), warnings::add);
  }

  private String saved(Case input) throws IOException {
    Path file = folder.resolve("saved.toml");
    CaseFile.write(new CaseDocument("", input), file, List.of());
    return Files.readString(file);
  }
}
