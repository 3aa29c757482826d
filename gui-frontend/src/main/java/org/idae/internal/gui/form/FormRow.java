package org.idae.internal.gui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.internal.gui.look.Paragraph;

/** One line of the form: label, field, a slider for a length, and the reason for a fault below. */
final class FormRow {
  /** A value is bad on the way to being typed; its reason waits, so the form does not jump. */
  private static final int TYPING_PAUSE_MILLIS = 600;

  private final Parameter parameter;
  private final ParameterEditor field;
  private final Optional<LengthSlider> slider;
  private final Paragraph reason = new Paragraph("fault");
  private final List<JComponent> parts = new ArrayList<>();
  private final Timer pause = new Timer(TYPING_PAUSE_MILLIS, event -> explain());
  private String fault = "";
  private boolean shown = true;

  FormRow(Parameter parameter, Consumer<String> edited, Runnable settled) {
    this.parameter = parameter;
    this.field = new ParameterEditor(parameter, edited, settled);
    this.slider =
        parameter.dimension() == Dimension.LENGTH
            ? Optional.of(new LengthSlider(parameter, field, edited, settled))
            : Optional.empty();
    reason.setName(parameter.key() + ".reason");
    pause.setRepeats(false);
  }

  Parameter parameter() {
    return parameter;
  }

  ParameterEditor field() {
    return field;
  }

  /** Adds the row to a form of four columns: label, button, field and slider. */
  void addTo(JPanel form, Optional<JButton> button) {
    add(form, field.label(), button.isPresent() ? "newline, wmin 0" : "newline, wmin 0, span 2");
    button.ifPresent(link -> add(form, link, "w 20!, h 20!"));
    add(form, field.editor(), slider.isPresent() ? "growx, w 0:0" : "growx, w 0:0, span 2");
    slider.ifPresent(length -> add(form, length.component(), "growx, w 0:0"));
    form.add(reason, "newline, span, growx, gapbottom 3");
  }

  void show(String text, boolean visible) {
    field.show(text);
    slider.ifPresent(length -> length.show(text));
    shown = visible;
    parts.forEach(part -> part.setVisible(visible));
  }

  void mark(String newFault) {
    fault = newFault;
    field.mark(fault);
    if (!fault.isEmpty() && field.editor().isFocusOwner() && !reason.isVisible()) {
      pause.restart();
    } else {
      explain();
    }
  }

  private void explain() {
    pause.stop();
    reason.say(shown ? fault : "");
  }

  private void add(JPanel form, JComponent part, String constraints) {
    parts.add(part);
    form.add(part, constraints);
  }
}
