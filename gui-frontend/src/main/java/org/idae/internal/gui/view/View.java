package org.idae.internal.gui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.idae.api.model.Parameter;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.form.Options;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.gui.work.WorkProgress;

/** One way to look at a case. It owns its controls; a {@link ViewPane} runs it and shows it. */
abstract class View {
  static final String BAR = "insets 10 20 2 14, hidemode 3, gap 6 4";

  final JPanel controls = Plain.surface(BAR, "", "");
  private final String name;
  private final List<Options> options = new ArrayList<>();
  private final List<JButton> actions = new ArrayList<>();
  private Runnable listener = () -> {};
  private Optional<Display> current = Optional.empty();

  View(String name) {
    this.name = name;
  }

  /**
   * Reads the controls, and gives the work to do off the event thread.
   *
   * @throws InputException if a control's value is refused
   */
  abstract Function<WorkProgress, Display> prepare(Request request);

  /** The command line that gives the same numbers. */
  abstract Command command(Request request);

  /** Takes note of the draft, before every calculation. */
  void follow(Draft draft) {}

  final String name() {
    return name;
  }

  final void listen(Runnable whenEdited) {
    listener = whenEdited;
  }

  /** Reports that a control has changed. */
  final void edited() {
    listener.run();
  }

  /** New fields, which report their edits and are marked when they are at fault. */
  final Options options(List<Parameter> parameters) {
    Options added = new Options(parameters, this::edited);
    options.add(added);
    return added;
  }

  /** A button that runs the result's action, and works only while the result is current. */
  final JButton actionButton(String id, String text, String help) {
    JButton button = button(id, text, help, () -> current.ifPresent(shown -> shown.action().run()));
    actions.add(button);
    return button;
  }

  final void setCurrent(Optional<Display> display) {
    current = display;
    actions.forEach(button -> button.setEnabled(display.isPresent()));
  }

  final Optional<Display> current() {
    return current;
  }

  final void mark(Optional<Failure> failure) {
    options.forEach(fields -> fields.mark(failure));
  }

  final JCheckBox checkBox(String id, String text, String help) {
    JCheckBox box = new JCheckBox(text);
    box.setName(id);
    box.setOpaque(false);
    box.setToolTipText(help);
    box.addItemListener(event -> edited());
    return box;
  }

  static JButton button(String id, String text, String help, Runnable action) {
    JButton button = new JButton(text);
    button.setName(id);
    button.setToolTipText(help);
    button.addActionListener(event -> action.run());
    return button;
  }
}
