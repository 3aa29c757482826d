package org.idae.internal.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.assertj.swing.timing.Timeout;
import org.idae.internal.gui.look.Preferences;
import org.idae.internal.gui.view.Display;
import org.idae.internal.gui.view.ViewPane;
import org.idae.internal.gui.window.MainWindow;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.output.Format;
import org.idae.internal.workbench.Arguments;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The window and the command line, side by side. Commands run in a real shell. */
@EnabledOnOs(OS.LINUX)
class DesktopCommandTest {
  private static final long PATIENCE_SECONDS = 180;
  private static final String LAUNCHER =
      "idae() { \"$JAVA\" -XX:TieredStopAtLevel=1 -Dguice_bytecode_gen_option=DISABLED org.idae.internal.workbench.Start \"$@\"; }\n";

  private record Run(int status, String out, String err) {}

  @TempDir Path folder;
  private FrameFixture window;

  @AfterEach
  void closeWindow() {
    if (window != null) {
      window.cleanUp();
    }
  }

  @Test
  void everyViewsCommandGivesItsNumbers() throws Exception {
    openWindow();
    set("gap", "3,5 ± 0,2 µm");
    set("formal-potential", "-20mV");
    assertSameTable("Field", () -> set("potential", "-5 mV"));
    assertSameTable("Current density", () -> {});
    assertSameTable("Voltammogram", () -> set("from", "-0.1V"));
    assertSameTable("Sweep", () -> set("vary.points", "5"));
    assertSameTable("Design", () -> set("max-height", "open"));
    assertSameTable("Fit", this::chooseMeasurement);
    assertSameTable("Summary", () -> set("digits", "40"));

    String shown = window.textBox("report.Limiting current").text();
    assertThat(shown).matches("\\d\\.\\d{39} µA");
    assertThat(shell(copiedCommand()).out()).contains(shown);
  }

  @Test
  void withNoDisplayItSaysSoInOneLine() throws Exception {
    Run run = shell("unset DISPLAY WAYLAND_DISPLAY; idae gui");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("idae: there is no display").hasLineCount(1);
  }

  private void openWindow() {
    if (!Boolean.getBoolean("idae.requireDisplay")) {
      assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
    }
    Robot robot = BasicRobot.robotWithNewAwtHierarchy();
    Preferences preferences = new Preferences(folder.resolve("desktop.properties"));
    window =
        new FrameFixture(
            robot,
            GuiActionRunner.execute(() -> MainWindow.open(Arguments.of(), preferences).frame()));
  }

  /** It needs no focus, which does not come back after a dialog if there is no window manager. */
  private void set(String name, String text) {
    JTextComponent field = window.textBox(name).target();
    GuiActionRunner.execute(() -> field.setText(text));
  }

  private void assertSameTable(String view, Runnable edit) throws Exception {
    JTabbedPane tabs = window.tabbedPane("views").target();
    GuiActionRunner.execute(() -> tabs.setSelectedIndex(tabs.indexOfTab(view)));
    edit.run();
    ViewPane pane = (ViewPane) window.panel(view).target();
    Pause.pause(
        new Condition("the result of " + view) {
          @Override
          public boolean test() {
            return GuiActionRunner.execute(pane::current).isPresent();
          }
        },
        TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    Display result = GuiActionRunner.execute(pane::current).orElseThrow();
    result.table(new WorkProgress(view)).write(Format.CSV, table);

    String command = copiedCommand();
    assertThat(shell(command + " --format csv"))
        .as(command)
        .isEqualTo(new Run(0, table.toString(UTF_8), ""));
  }

  private void chooseMeasurement() {
    try {
      Path awkward = folder.resolve("Aoki's $run & \"more\".csv");
      Files.copy(Path.of("../examples/aoki1988_generator.csv"), awkward);
      JButton open = window.button("measurement").target();
      SwingUtilities.invokeLater(open::doClick);
      JFileChooser chooser =
          window.fileChooser(Timeout.timeout(PATIENCE_SECONDS, TimeUnit.SECONDS)).target();
      GuiActionRunner.execute(
          () -> {
            chooser.setSelectedFile(awkward.toFile());
            chooser.approveSelection();
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String copiedCommand() throws Exception {
    JMenuItem copy = window.robot().finder().findByName("Copy as command", JMenuItem.class, false);
    GuiActionRunner.execute(() -> copy.doClick(0));
    return (String)
        Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
  }

  private Run shell(String line) throws IOException, InterruptedException {
    Path script = Files.writeString(folder.resolve("pasted.sh"), LAUNCHER + line + "\n");
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder shell = new ProcessBuilder("sh", script.toString());
    Map<String, String> environment = shell.environment();
    environment.keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    environment.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    environment.put("LC_ALL", "C.UTF-8");
    Process process = shell.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
        .as("the end of " + line)
        .isTrue();
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
