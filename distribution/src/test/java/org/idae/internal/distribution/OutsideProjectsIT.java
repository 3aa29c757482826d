package org.idae.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds the example projects with Maven, outside the checkout, against the installed jars. */
@EnabledIfSystemProperty(
    named = "idae.installed",
    matches = "true",
    disabledReason = "needs `mvn install` first")
class OutsideProjectsIT {
  private static final String REPOSITORY = System.getProperty("idae.repository");
  private static final String MAVEN = "mvn -B -q -Dmaven.repo.local='" + REPOSITORY + "' ";
  private static final String BANDS =
      " --model coplanar-bands --width 5um --gap 5um --length 1mm --conc-red 1mM --diffusion 1e-9m2/s ";
  private static final double SHAPE_FACTOR = 0.78170;
  private static final double PLATEAU = SHAPE_FACTOR * 1e-3 * 96485.33 * 1e-9;

  private static Installation idae;

  @BeforeAll
  static void buildThePlugin(@TempDir Path folder) throws IOException {
    idae = Installation.in(folder);
    idae.shell("cd examples/plugin && " + MAVEN + "package && cp target/*.jar ../../plugins")
        .done();
  }

  @Test
  void aProgramGetsACurrentFromTheLibrary() {
    assertThat(idae.shell("cd examples/library && " + MAVEN + "compile exec:java").done())
        .contains("8.125229417772");
    String version = idae.idae("--version").done().strip().replace("idae ", "");
    for (String kind : List.of("sources", "javadoc")) {
      assertThat(
              Path.of(REPOSITORY, "org/idae/api", version, "api-" + version + "-" + kind + ".jar"))
          .isNotEmptyFile();
    }
  }

  @Test
  void theModelIsListedAndHasHelp() {
    assertThat(idae.idae("list").done())
        .contains("--model coplanar-bands", "Distance between the bands");
    assertThat(idae.idae("sweep --help").done()).contains("--model coplanar-bands");
  }

  @ParameterizedTest
  @ValueSource(strings = {"double", "mpfr"})
  void theCommandsTakeTheModel(String backend) {
    String flags = BANDS + "--backend " + backend;
    String json = flags + " --format json";
    assertThat(idae.idae("current" + json).number("shape_factor"))
        .isCloseTo(SHAPE_FACTOR, within(5e-6));
    assertThat(idae.idae("voltammogram --at 0V" + json).number("current_a_A"))
        .isCloseTo(PLATEAU / 2, withinPercentage(1e-3));
    assertThat(idae.idae("sweep --vary length=2mm:4mm:3" + json).number("limiting_current_A"))
        .isCloseTo(2 * PLATEAU, withinPercentage(1e-3));
    idae.idae("voltammogram --output wave.csv" + flags).done();
    assertThat(
            idae.idae("fit wave.csv --solve-for gap" + json.replace("--gap 5um", ""))
                .number("gap_m"))
        .isCloseTo(5e-6, withinPercentage(1e-3));
  }

  @Test
  void askingForAFieldGetsAClearMessage() {
    Installation.Outcome outcome = idae.idae("field" + BANDS);
    assertThat(outcome.err()).contains("coplanar-bands", "field").hasLineCount(1);
    assertThat(outcome.status()).isEqualTo(2);
  }
}
