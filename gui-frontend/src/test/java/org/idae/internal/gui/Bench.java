package org.idae.internal.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.ComponentMatcher;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.idae.internal.gui.look.Preferences;
import org.idae.internal.gui.view.Display;
import org.idae.internal.gui.view.ViewPane;
import org.idae.internal.gui.window.MainWindow;
import org.idae.internal.workbench.Arguments;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The real window for each test, with preferences of its own, and ways to work it. */
abstract class Bench {
  static final long PATIENCE_MILLIS = 120_000;

  @TempDir Path folder;
  FrameFixture window;
  Robot robot;
  JFrame frame;

  @BeforeAll
  static void requireDisplay() {
    boolean headless = GraphicsEnvironment.isHeadless();
    assertThat(headless && Boolean.getBoolean("idae.requireDisplay")).as("no display").isFalse();
    assumeFalse(headless, "there is no display");
  }

  @BeforeEach
  void openWindow() {
    robot = BasicRobot.robotWithNewAwtHierarchy();
    robot.settings().delayBetweenEvents(5);
    frame = ask(() -> MainWindow.open(Arguments.of(), new Preferences(preferences())).frame());
    window = new FrameFixture(robot, frame);
    awaitCurrent("8.12523 µA");
  }

  @AfterEach
  void closeWindow() {
    robot.cleanUp();
  }

  Path preferences() {
    return folder.resolve("settings/desktop.properties");
  }

  static <T> T ask(Callable<T> onEventThread) {
    return GuiActionRunner.execute(onEventThread);
  }

  /** Waits until what the event thread reads passes a test, and tells the last reading if never. */
  static <T> void await(Callable<T> reading, Predicate<T> wanted) {
    Pause.pause(
        new Condition("a reading to change") {
          private T last;

          @Override
          public boolean test() {
            last = ask(reading);
            return wanted.test(last);
          }

          @Override
          protected String descriptionAddendum() {
            return " from " + last;
          }
        },
        PATIENCE_MILLIS);
  }

  /** Waits until a label or text of that name is showing, is not greyed, and holds the words. */
  void awaitText(String name, String words) {
    await(() -> freshText(name), text -> text.contains(words));
  }

  void awaitCurrent(String value) {
    awaitText("limiting-current", value);
  }

  /** Waits until the view in front has the result of the present inputs. */
  Display awaitResult() {
    ViewPane pane = (ViewPane) find(ViewPane.class::isInstance);
    await(pane::current, Optional::isPresent);
    return ask(pane::current).orElseThrow();
  }

  void awaitEnabled(String name, boolean enabled) {
    await(() -> showing(named(name)).map(Component::isEnabled), Optional.of(enabled)::equals);
  }

  /** Gives a field a text, or picks that item of a list. */
  void set(String name, String text) {
    Component editor = find(named(name));
    GuiActionRunner.execute(
        () -> {
          if (editor instanceof JComboBox<?> list) {
            list.setSelectedItem(text);
          } else {
            ((JTextField) editor).setText(text);
          }
        });
  }

  String textOf(String name) {
    return window.textBox(name).text();
  }

  void view(String title) {
    JTabbedPane tabs = window.tabbedPane("views").target();
    GuiActionRunner.execute(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
  }

  /** Presses the button of that name or text, once it works. It does not wait for a dialog. */
  void press(String name) {
    Component button =
        find(
            c ->
                c instanceof AbstractButton b
                    && b.isEnabled()
                    && (name.equals(b.getName()) || name.equals(b.getText())));
    click((AbstractButton) button);
  }

  void menu(String name) {
    click(robot.finder().findByName(frame, name, JMenuItem.class, false));
  }

  /** Answers the file chooser that is opening. */
  void choose(Path file) {
    JFileChooser chooser = (JFileChooser) find(JFileChooser.class::isInstance);
    GuiActionRunner.execute(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
  }

  /** Reads a dialog's message, and answers it. */
  void answer(String words, String button) {
    awaitText("message", words);
    JOptionPane pane = (JOptionPane) find(JOptionPane.class::isInstance);
    click(
        (AbstractButton)
            robot.finder().find(pane, c -> c instanceof JButton b && button.equals(b.getText())));
    await(pane::isShowing, showing -> !showing);
  }

  private static void click(AbstractButton button) {
    SwingUtilities.invokeLater(() -> button.doClick(0));
    ask(button::getText); // Returns once the click has been handled, or has opened its dialog.
  }

  private Component find(ComponentMatcher matcher) {
    await(() -> showing(matcher), Optional::isPresent);
    return ask(() -> showing(matcher)).orElseThrow();
  }

  private Optional<Component> showing(ComponentMatcher matcher) {
    return robot.finder().findAll(c -> c.isShowing() && matcher.matches(c)).stream().findFirst();
  }

  private static ComponentMatcher named(String name) {
    return component -> name.equals(component.getName());
  }

  private String freshText(String name) {
    return showing(named(name))
        .filter(Component::isEnabled)
        .map(c -> c instanceof JLabel label ? label.getText() : ((JTextComponent) c).getText())
        .orElse("");
  }
}
