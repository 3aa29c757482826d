package org.idae.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.inject.Inject;
import com.google.inject.Module;
import java.awt.GraphicsEnvironment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import javax.swing.JTabbedPane;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.internal.gui.look.Preferences;
import org.idae.internal.gui.view.ViewPane;
import org.idae.internal.gui.window.MainWindow;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Report;
import org.idae.internal.workbench.Arguments;
import org.idae.internal.workbench.analysis.Analyses;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One class and one binding give an analysis its command, help, completion and view. */
class ToyAnalysisTest {
  private static final Module BINDING =
      binder -> Analyses.bind(binder, "gap-crossing", () -> Crossing.class);

  @TempDir Path folder;

  /** The time to cross the gap at a given speed. */
  static final class Crossing implements Analysis {
    private static final Option SPEED =
        Option.of(
            Parameter.of("speed", Dimension.VELOCITY, "How fast to cross").withDefault("1 um/s"));

    @Inject
    Crossing() {}

    @Override
    public Declaration declaration() {
      return new Declaration("The time to cross the gap.")
          .withOptions(SPEED)
          .without(Declaration.Trait.FIGURE)
          .withTab("Crossing", 1000);
    }

    @Override
    public Answer answer(Question question) {
      double gap = question.input().quantity("gap").orElseThrow().value();
      double speed = question.settings().quantity(SPEED).orElseThrow().value();
      return Answer.of(
          new Report(0)
              .add(
                  Column.of("crossing", "Crossing time", Dimension.TIME),
                  cell -> cell.number(gap / speed)));
    }
  }

  /** The program with the toy, for the completion script to ask. */
  public static void main(String[] words) {
    System.out.print(run(words));
  }

  @Test
  void itIsACommandWithHelp() {
    assertThat(run("gap-crossing", "--gap", "4m", "--speed", "2m/s", "--format", "csv"))
        .isEqualTo("crossing_s\n2.0\n");
    assertThat(run("gap-crossing", "--gap", "4m", "--speed", "2"))
        .contains("--speed: `2` needs a unit");
    assertThat(run("--help")).contains("gap-crossing  The time to cross the gap.");
    assertThat(run("gap-crossing", "--help"))
        .contains("--speed=VELOCITY", "How fast to cross (default 1 um/s)");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void itIsCompleted() throws IOException, InterruptedException {
    String script =
        """
        toy() { "$JAVA" -XX:TieredStopAtLevel=1 -Dguice_bytecode_gen_option=DISABLED %s "$@"; }
        source src/files/completion/idae.bash
        c() { COMP_WORDS=(toy "$@"); COMP_CWORD=$#; _idae; echo "${COMPREPLY[*]}"; }
        c ga; c gap-crossing --spe
        """
            .formatted(ToyAnalysisTest.class.getName());
    ProcessBuilder bash = new ProcessBuilder("bash", "-c", script);
    bash.environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    bash.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = bash.redirectOutput(folder.resolve("out").toFile()).start();
    assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    assertThat(folder.resolve("out")).hasContent("gap-crossing\n--speed");
  }

  @Test
  void itIsAViewOfTheWindow() {
    if (!Boolean.getBoolean("idae.requireDisplay")) {
      assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
    }
    Robot robot = BasicRobot.robotWithNewAwtHierarchy();
    try {
      Preferences preferences = new Preferences(folder.resolve("desktop.properties"));
      FrameFixture window =
          new FrameFixture(
              robot,
              GuiActionRunner.execute(
                  () -> MainWindow.open(Arguments.of(), preferences, BINDING).frame()));
      JTabbedPane tabs = window.tabbedPane("views").target();
      GuiActionRunner.execute(() -> tabs.setSelectedIndex(tabs.indexOfTab("Crossing")));
      JTextComponent speed = window.textBox("speed").target();
      GuiActionRunner.execute(() -> speed.setText("2 um/s"));
      ViewPane pane = (ViewPane) window.panel("Crossing").target();
      Pause.pause(
          new Condition("the result") {
            @Override
            public boolean test() {
              return GuiActionRunner.execute(pane::current).isPresent();
            }
          },
          TimeUnit.MINUTES.toMillis(2));
      // The window opens on a gap of 5 µm.
      assertThat(window.textBox("report.Crossing time").text()).isEqualTo("2.5 s");
    } finally {
      robot.cleanUp();
    }
  }

  private static String run(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Cli(new Terminal(out, new PrintStream(out, true, UTF_8), false), BINDING).run(words);
    return out.toString(UTF_8);
  }
}
