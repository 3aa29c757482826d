package org.idae.internal.gui.form;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Rectangle;
import java.util.List;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.idae.api.model.Parameter;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.look.Plain;

/**
 * Keeps a section of the form out of the way while it is empty. A value is never hidden: the
 * section opens when it gets one, and can be closed only when it has none.
 */
final class Fold {
  private final List<Parameter> parameters;
  private final JButton button;
  private boolean unfolded;

  Fold(String name, List<Parameter> parameters, Runnable changed) {
    this.parameters = parameters;
    button =
        Plain.button(
            name.toLowerCase(Locale.ROOT) + ".fold",
            "Show",
            "The materials around the bands, for a capacitance or an impedance",
            () -> toggle(changed));
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
  }

  JButton button() {
    return button;
  }

  boolean hides(Parameter parameter) {
    return !unfolded && parameters.contains(parameter);
  }

  void openFor(String key) {
    unfolded |= parameters.stream().anyMatch(parameter -> parameter.key().equals(key));
  }

  void follow(Draft draft) {
    boolean filled =
        parameters.stream().anyMatch(parameter -> !draft.text(parameter.key()).isBlank());
    unfolded |= filled;
    button.setText(unfolded ? "Hide" : "Show");
    button.setEnabled(!filled);
  }

  private void toggle(Runnable changed) {
    unfolded = !unfolded;
    changed.run();
    // Once the rows have their places, the heading goes as far up as the form can scroll.
    SwingUtilities.invokeLater(
        () ->
            button.scrollRectToVisible(
                new Rectangle(
                    0, 0, 1, button.getHeight() * (unfolded ? parameters.size() + 3 : 1))));
  }
}
