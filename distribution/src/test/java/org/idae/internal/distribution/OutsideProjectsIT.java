package org.idae.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.swing.JComboBox;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.idae.internal.gui.look.Preferences;
import org.idae.internal.gui.window.MainWindow;
import org.idae.internal.workbench.Arguments;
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

  @ParameterizedTest
  @ValueSource(strings = {"double", "mpfr"})
  void theWindowBuildsAFormForTheModel(String backend) throws IOException {
    assumeTrue(
        Boolean.getBoolean("idae.requireDisplay") || !GraphicsEnvironment.isHeadless(),
        "there is no display");
    Files.writeString(idae.home().resolve("plugins/broken.jar"), "PK");
    Arguments arguments = new Arguments(List.of(idae.home().resolve("plugins")), List.of());
    Preferences preferences = new Preferences(idae.home().resolve(backend + ".properties"));
    Robot robot = BasicRobot.robotWithNewAwtHierarchy();
    try {
      FrameFixture window =
          new FrameFixture(
              robot,
              GuiActionRunner.execute(() -> MainWindow.open(arguments, preferences).frame()));
      assertThat(window.textBox("problems").text()).contains("broken.jar");
      for (Map.Entry<String, String> choice :
          Map.of("model", "coplanar-bands", "backend", backend).entrySet()) {
        JComboBox<?> box = window.comboBox(choice.getKey()).target();
        GuiActionRunner.execute(() -> box.setSelectedItem(choice.getValue()));
      }
      assertThat(
              robot
                  .finder()
                  .findAll(
                      window.target(), part -> "height".equals(part.getName()) && part.isShowing()))
          .isEmpty();
      JTextComponent length = window.textBox("length").target();
      GuiActionRunner.execute(() -> length.setText("1 mm"));
      // The window's example has 1 mM at 6.5e-6 cm²/s, so the current is 0.65 PLATEAU.
      Pause.pause(
          new Condition("the current of two bands") {
            @Override
            public boolean test() {
              return window.label("limiting-current").text().startsWith("49.024");
            }
          },
          TimeUnit.MINUTES.toMillis(2));
    } finally {
      robot.cleanUp();
      Files.delete(idae.home().resolve("plugins/broken.jar"));
    }
  }

  @Test
  void askingForAFieldGetsAClearMessage() {
    Installation.Outcome outcome = idae.idae("field" + BANDS);
    assertThat(outcome.err()).contains("coplanar-bands", "field").hasLineCount(1);
    assertThat(outcome.status()).isEqualTo(2);
  }
}
