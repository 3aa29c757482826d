package org.idae.internal.gui.window;

import com.formdev.flatlaf.util.UIScale;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.internal.figures.Figure;
import org.idae.internal.gui.form.Options;
import org.idae.internal.gui.form.ParameterEditor;
import org.idae.internal.gui.look.Dialogs;
import org.idae.internal.gui.look.Paragraph;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.workbench.FigureOptions;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Settings;

/**
 * Asks how a figure is to be printed. It keeps the answers, but for the title, for the next one.
 */
final class FigureDialog {
  private static final int CAUTION_WIDTH = 440;
  private final Dialogs dialogs;
  private final Options fields;
  private final Map<String, JCheckBox> boxes = new HashMap<>();

  FigureDialog(Dialogs dialogs) {
    this.dialogs = dialogs;
    List<Parameter> typed = new ArrayList<>();
    for (FigureOptions.Entry entry : FigureOptions.ALL) {
      if (entry.option().kind() == Option.Kind.SWITCH) {
        JCheckBox box = new JCheckBox(entry.label());
        box.setName(entry.option().key());
        box.setToolTipText(entry.option().parameter().help());
        boxes.put(entry.option().key(), box);
      } else {
        typed.add(entry.option().parameter());
      }
    }
    fields = new Options(typed, () -> {});
  }

  /** Options that the figure can follow; empty if the user gives up. */
  Optional<FigureOptions> ask(Figure figure) {
    List<FigureOptions.Entry> entries =
        FigureOptions.ALL.stream().filter(entry -> entry.applies().test(figure)).toList();
    fields.set(FigureOptions.TITLE.key(), figure.title());
    fields.mark(Optional.empty());
    JPanel form = form(entries);
    figure
        .referenceCaution()
        .ifPresent(
            text -> {
              Paragraph caution = new Paragraph("warning").say(text);
              caution.setLeastWidth(UIScale.scale(CAUTION_WIDTH));
              form.add(caution, "span, growx");
            });
    Paragraph fault = new Paragraph("");
    fault.setName("message");
    form.add(fault, "span, growx, wmin 0");
    while (dialogs.confirm("Export the figure", form, "Export…")) {
      try {
        FigureOptions options = new FigureOptions(given(entries, figure));
        options.finish(figure);
        return Optional.of(options);
      } catch (InputException e) {
        fields.mark(Optional.of(Failure.of(e)));
        fault.say(labelOf(e) + ": " + e.reason() + ".");
      }
    }
    return Optional.empty();
  }

  private JPanel form(List<FigureOptions.Entry> entries) {
    JPanel form = new JPanel(new MigLayout("insets 0, wrap 2", "[][340!,fill]", ""));
    for (FigureOptions.Entry entry : entries) {
      Option option = entry.option();
      if (option.kind() == Option.Kind.SWITCH) {
        form.add(boxes.get(option.key()), "skip");
      } else {
        ParameterEditor field = fields.field(option.key());
        field.label().setText(entry.label());
        Optional.of(option.preset()).filter(hint -> !hint.isEmpty()).ifPresent(field::suggest);
        form.add(field.label());
        form.add(field.editor());
      }
    }
    return form;
  }

  private Settings given(List<FigureOptions.Entry> entries, Figure figure) {
    Map<String, List<String>> given = new HashMap<>();
    fields.given().forEach((key, text) -> given.put(key, List.of(text)));
    boxes.forEach(
        (key, box) -> {
          if (box.isSelected()) {
            given.put(key, List.of());
          }
        });
    given.keySet().retainAll(entries.stream().map(entry -> entry.option().key()).toList());
    // An emptied field takes the title away, and an untouched one is held to no limit.
    given.putIfAbsent(FigureOptions.TITLE.key(), List.of(""));
    given.remove(FigureOptions.TITLE.key(), List.of(figure.title()));
    return new Settings(given);
  }

  private static String labelOf(InputException fault) {
    return FigureOptions.ALL.stream()
        .filter(entry -> fault.key().equals(Optional.of(entry.option().key())))
        .map(FigureOptions.Entry::label)
        .findFirst()
        .orElse("The figure");
  }
}
