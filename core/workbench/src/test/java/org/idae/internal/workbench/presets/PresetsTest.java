package org.idae.internal.workbench.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.io.cases.CaseFile;
import org.idae.internal.io.cases.Cases;
import org.idae.internal.io.cases.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PresetsTest {
  private static final Cases CASES = new Cases(Idae.load());

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Case assemble(List<String> names, List<Setting> file, Setting... flags) {
    Presets presets = new Presets(folder);
    return CASES.assemble(
        names.stream().map(name -> presets.named(name).settings()).toList(),
        file,
        List.of(flags),
        warnings::add);
  }

  private static double value(Case input, String key) {
    return input.quantity(key).orElseThrow().value();
  }

  @Test
  void everyBuiltInOneHasItsSourceAndFitsAModel() {
    List<Preset> all = new Presets(folder).all(warnings::add);
    for (Preset preset : all) {
      assertThat(preset.description()).contains("Nominal", "second-hand");
      assertThat(
              assemble(List.of(preset.name()), List.of(), Setting.flag("model", "numeric")).given())
          .hasSameSizeAs(preset.settings());
    }
    assertThat(all).hasSize(20);
    assertThat(warnings).isEmpty();
  }

  @Test
  void laterPresetsTheFileAndTheFlagsWinInThatOrder() {
    Setting filed =
        new Setting("diffusion", "1e-9 m2/s", "chip.toml, line 9: diffusion", "solution");
    Case input =
        assemble(
            List.of("DropSens-G-IDEAU5", "micrux-ed-ida1", "ferrocyanide"),
            List.of(filed),
            Setting.flag("pairs", "7"));
    assertThat(value(input, "length")).isEqualTo(6.76e-3);
    assertThat(value(input, "gap")).isEqualTo(10e-6);
    assertThat(value(input, "diffusion-red")).isEqualTo(1e-9);
    assertThat(value(input, "pairs")).isEqualTo(7);
    assertThat(warnings)
        .anyMatch(line -> line.contains("thickness is not used by model interdigitated"))
        .anyMatch(line -> line.contains("diffusion-red is not used, because chip.toml, line 9"));
  }

  @Test
  void aUsersOwnWinsAndABadOneCostsOnlyItself() throws IOException {
    Files.write(
        folder.resolve("Water.TOML"),
        "format = 1\r\n[cell]\r\nmodel = 'numeric'\r\n[dielectric]\r\npermittivity = '80,5'\r\n"
            .getBytes(StandardCharsets.UTF_16));
    Files.writeString(folder.resolve("broken.toml"), "format = 1\n[cell]\ngap = 5 um\n");
    Case input = assemble(List.of("water"), List.of());
    assertThat(value(input, "permittivity")).isEqualTo(80.5);
    assertThat(input.model().id()).isEqualTo("numeric");
    assertThat(new Presets(folder).all(warnings::add)).hasSize(20);
    assertThat(warnings).singleElement().asString().contains("broken.toml, line 3");
    assertThatThrownBy(() -> new Presets(folder).named("ferocyanide"))
        .hasMessageContaining("did you mean `ferrocyanide`");
    assertThatThrownBy(() -> new Presets(folder).named("dropsens-g-ideau10"))
        .hasMessageContainingAll("width 5 um", folder.toString());
    assertThatThrownBy(() -> new Presets(folder).named("ruthenium-hexaammine"))
        .hasMessageContaining("did you mean `hexaammineruthenium`");
    assertThatThrownBy(() -> new Presets(folder).named("../water"))
        .hasMessageContaining("unknown preset");
  }

  @Test
  void aSavedCaseHoldsTheValuesAndNotTheName() {
    Path saved = folder.resolve("saved.case");
    CaseFile.write(
        new CaseDocument("", assemble(List.of("dopamine"), List.of())), saved, List.of());
    assertThat(saved)
        .content()
        .contains("6.0e-6 cm2/s", "electrons = 2")
        .doesNotContain("dopamine");
  }
}
