package org.idae.internal.gui;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import javax.swing.plaf.UIResource;
import javax.swing.plaf.basic.BasicArrowButton;
import org.assertj.swing.edt.GuiActionRunner;
import org.idae.internal.figures.Theme;
import org.idae.internal.gui.look.Appearance;
import org.idae.internal.gui.look.Preferences;
import org.idae.internal.gui.window.MainWindow;
import org.idae.internal.workbench.Arguments;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No control of any view is cut off, and each result keeps some room. */
class SmallScreenTest extends Bench {
  private static final String SCALE = "flatlaf.uiScale";

  @AfterEach
  void restoreTheScale() {
    System.clearProperty(SCALE);
    GuiActionRunner.execute(() -> Appearance.apply(Theme.LIGHT));
  }

  @ParameterizedTest
  @CsvSource({"1024, 700, 1", "1440, 900, 1.5", "1440, 900, 2"})
  void everyViewFits(int width, int height, float scale) {
    System.setProperty(SCALE, Float.toString(scale));
    GuiActionRunner.execute(
        () -> {
          frame.dispose();
          frame = MainWindow.open(Arguments.of(), new Preferences(preferences())).frame();
          frame.setMinimumSize(new Dimension());
          frame.setSize(width, height);
        });
    assertThat(UIScale.getUserScaleFactor()).isEqualTo(scale);
    await(frame::getSize, new Dimension(width, height)::equals);
    JTabbedPane views = robot.finder().findByName(frame, "views", JTabbedPane.class);
    assertThat(views.getTabCount()).isGreaterThan(9);
    for (int i = 0; i < views.getTabCount(); i++) {
      int index = i;
      GuiActionRunner.execute(
          () -> {
            views.setSelectedIndex(index);
            robot
                .finder()
                .findAll(views, c -> "more".equals(c.getName()) || "spectral".equals(c.getName()))
                .forEach(more -> ((AbstractButton) more).setSelected(true));
          });
      await(this::cutOff, List::isEmpty);
      assertThat(ask(views::getHeight)).isGreaterThan(height / 2);
    }
  }

  private List<String> cutOff() {
    frame.validate();
    return robot.finder().findAll(frame, SmallScreenTest::isControl).stream()
        .filter(control -> !isWhole(control))
        .map(
            control ->
                control instanceof AbstractButton button ? button.getText() : control.getName())
        .toList();
  }

  private static boolean isControl(Component part) {
    return part.isShowing()
        && !(part instanceof UIResource || part instanceof BasicArrowButton)
        && (part instanceof AbstractButton
            || part instanceof JTextField
            || part instanceof JComboBox);
  }

  /** It lies within all that holds it, though it may be scrolled to, and has room for its text. */
  private static boolean isWhole(Component control) {
    boolean scrolls = false;
    for (Container outer = control.getParent(); outer != null; outer = outer.getParent()) {
      scrolls |= outer instanceof JViewport;
      Rectangle place =
          SwingUtilities.convertRectangle(control.getParent(), control.getBounds(), outer);
      if (place.x < 0
          || place.getMaxX() > outer.getWidth()
          || (!scrolls && (place.y < 0 || place.getMaxY() > outer.getHeight()))) {
        return false;
      }
    }
    if (control instanceof AbstractButton button && !isList(button)) {
      return button.getIcon() != null || button.getWidth() >= button.getPreferredSize().width;
    }
    return control.getWidth() >= UIScale.scale(70);
  }

  /** A checklist is a button whose text is its choice, which may be cut as a field's may. */
  private static boolean isList(AbstractButton button) {
    return "solve-for".equals(button.getName());
  }
}
