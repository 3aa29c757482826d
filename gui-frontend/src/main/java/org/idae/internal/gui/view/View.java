package org.idae.internal.gui.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JButton;
import org.idae.internal.figures.Series;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Declaration.Trait;
import org.idae.internal.workbench.analysis.Option.Control;
import org.idae.internal.workbench.analysis.Product;
import org.idae.internal.workbench.analysis.Settings;

/**
 * The controls of one analysis, built from its declaration. A {@link ViewPane} runs and shows it.
 */
class View {
  final Analysis analysis;
  final Declaration declared;
  final OptionBar options;

  private final String id;
  private final List<JButton> actions = new ArrayList<>();
  private final Pins pins = new Pins(this::edited);
  private Runnable listener = () -> {};
  private Consumer<Product> saver = product -> {};
  private Optional<Display> current = Optional.empty();

  View(String id, Analysis analysis, OpenCase open) {
    this.id = id;
    this.analysis = analysis;
    this.declared = analysis.declaration();
    this.options = new OptionBar(declared, this::edited);
    if (declared.has(Trait.CURVE)) {
      addAction("pin", "Pin this curve", "Keep it in view while you change the case", pins::add);
      options.addLast(pins.clearButton());
    }
    if (declared.has(Trait.PRODUCT)) {
      Consumer<Display> save = shown -> shown.answer().product().ifPresent(saver);
      Plain.styled(
          addAction("save-" + id, "Save the " + id + "…", "Write it to a file", save), "primary");
    }
    if (declared.has(Trait.PROPOSAL)) {
      Consumer<Display> adopt =
          shown ->
              shown
                  .answer()
                  .proposal()
                  .ifPresent(best -> open.edit(draft -> draft.withValuesOf(best)));
      Plain.styled(
          addAction("adopt", "Adopt this design", "Put these sizes into the case", adopt),
          "primary");
    }
  }

  /**
   * What the controls say, and any that a subclass has added.
   *
   * @throws org.idae.api.InputException if a control's value is refused
   */
  Map<String, List<String>> settings(Request request) {
    Map<String, List<String>> settings = options.given();
    declared.options().stream()
        .filter(option -> option.control() == Control.FIXED)
        .forEach(option -> settings.put(option.key(), List.of(option.preset())));
    return settings;
  }

  /** Takes note of the draft, before every calculation. */
  void follow(Draft draft) {
    options.offer(draft.model());
  }

  /** Reads the controls, and gives the work to do off the event thread. */
  Function<WorkProgress, Display> prepare(Request request) {
    return work(request, new Settings(settings(request)));
  }

  final Function<WorkProgress, Display> work(Request request, Settings settings) {
    Map<String, String> values = new LinkedHashMap<>(request.flags());
    settings.texts().forEach((key, texts) -> values.put(key, String.join(", ", texts)));
    List<Series> kept = pins.namedAgainst(values);
    return progress ->
        Display.of(analysis.answer(request.question(settings, progress)), kept, values);
  }

  /** The command line that gives the same numbers. */
  final Command command(Request request) {
    Settings settings = new Settings(settings(request));
    Map<String, List<String>> flags = new LinkedHashMap<>(settings.texts());
    List<String> operands = Objects.requireNonNullElse(flags.remove(Settings.OPERAND), List.of());
    Map<String, String> values = new LinkedHashMap<>(request.flags());
    values.keySet().removeAll(declared.foundKeys(settings));
    if (!declared.has(Trait.PRECISION)) {
      values.keySet().removeAll(List.of("backend", "digits"));
    }
    Command command = new Command(id, operands);
    for (Map.Entry<String, String> value : values.entrySet()) {
      command = command.with(value.getKey(), List.of(value.getValue()));
    }
    for (Map.Entry<String, List<String>> flag : flags.entrySet()) {
      command = command.with(flag.getKey(), flag.getValue());
    }
    return command;
  }

  final Declaration.Tab tab() {
    return declared.tab().orElseThrow();
  }

  final void listen(Runnable whenEdited) {
    listener = whenEdited;
  }

  final void saveWith(Consumer<Product> dialog) {
    saver = dialog;
  }

  /** Reports that a control has changed. */
  final void edited() {
    listener.run();
  }

  final void setCurrent(Optional<Display> display) {
    current = display;
    actions.forEach(button -> button.setEnabled(display.isPresent()));
  }

  final Optional<Display> current() {
    return current;
  }

  /** Marks the field that a failure names, and no other. */
  void mark(Optional<Failure> failure) {
    options.mark(failure);
  }

  /** A button that acts on the result, and works only while that is current. */
  private JButton addAction(String name, String text, String help, Consumer<Display> action) {
    JButton button = Plain.button(name, text, help, () -> current.ifPresent(action));
    actions.add(button);
    options.addLast(button);
    return button;
  }
}
