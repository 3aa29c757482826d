package org.idae.internal.gui.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.form.Options;
import org.idae.internal.gui.form.ParameterEditor;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Control;
import org.idae.internal.workbench.analysis.Option.Kind;

/** The controls above a view: a field or a box for each option that is declared for the window. */
final class OptionBar {
  /** More fields than this fit in a row only with their labels above them. */
  private static final int MOST_BESIDE_LABELS = 3;

  private static final int FURTHER_COLUMNS = 6;

  private final JPanel panel =
      Plain.surface("insets 10 20 2 14, hidemode 3, gap 6 4, wrap", "[grow,fill]", "");
  private final JPanel row = newRow();
  private final JPanel buttons = newRow();
  private final JToggleButton more = new JToggleButton("More options");
  private final JCheckBox spectral = new JCheckBox("Columns of a spectrum");
  private final List<String> spectralKeys = new ArrayList<>();
  private final List<JCheckBox> boxes = new ArrayList<>();
  private final List<String> furtherKeys = new ArrayList<>();
  private final Options fields;

  OptionBar(List<Option> declared, Runnable edited) {
    List<Option> shown =
        declared.stream()
            .filter(o -> o.control() != Control.NONE && o.control() != Control.FIXED)
            .toList();
    List<Option> typed = shown.stream().filter(option -> option.kind() != Kind.SWITCH).toList();
    fields = new Options(typed.stream().map(Option::parameter).toList(), edited);
    List<ParameterEditor> main = new ArrayList<>();
    for (Option option : typed) {
      ParameterEditor field = fields.field(option.key());
      Optional.of(option.preset()).filter(words -> !words.isEmpty()).ifPresent(field::suggest);
      if (option.control() == Control.FILLED) {
        fields.set(option.key(), Draft.typeset(option.parameter().example().orElse("")));
      }
      if (option.control() == Control.FURTHER) {
        furtherKeys.add(option.key());
      } else if (option.control() == Control.SPECTRAL) {
        spectralKeys.add(option.key());
      } else {
        main.add(field);
      }
    }
    if (main.size() > MOST_BESIDE_LABELS) {
      row.add(grid(main, main.size(), "[60:116:116,fill]"), "wmin 0");
    } else {
      main.forEach(field -> field.addTo(row, main.size() > 2 ? 110 : 130));
    }
    shown.stream().filter(option -> option.kind() == Kind.SWITCH).forEach(o -> addBox(o, edited));
    row.add(buttons, "pushx, right, bottom");
    panel.add(row, "wmin 0");
    if (!furtherKeys.isEmpty()) {
      addFurther();
    }
  }

  /** A panel for controls side by side. */
  static JPanel newRow() {
    return Plain.surface("insets 0, hidemode 3, gap 6 4", "", "");
  }

  JComponent component() {
    return panel;
  }

  /** Adds a row of other controls on top. */
  void addAbove(JPanel controls) {
    panel.add(controls, "wmin 0", 0);
    row.setVisible(row.getComponentCount() > 1 || buttons.getComponentCount() > 0);
  }

  /** Adds controls before the fields. */
  void addFirst(JPanel controls) {
    row.add(controls, 0);
  }

  /** Adds a button at the right. */
  void addLast(JComponent button) {
    buttons.add(button);
  }

  /** The value of each field that is not blank, and each box that is ticked. */
  Map<String, List<String>> given() {
    Map<String, List<String>> given = new LinkedHashMap<>();
    fields.given().forEach((key, text) -> given.put(key, List.of(text)));
    boxes.stream()
        .filter(JCheckBox::isSelected)
        .forEach(box -> given.put(box.getName(), List.of()));
    return given;
  }

  /**
   * Marks the field that a failure names, and uncovers the further ones if it names one of them.
   */
  void mark(Optional<Failure> failure) {
    fields.mark(failure);
    if (failure.filter(f -> names(f, spectralKeys)).isPresent()) {
      spectral.setSelected(true);
      more.setSelected(true);
    } else if (failure.filter(f -> names(f, furtherKeys)).isPresent()) {
      more.setSelected(true);
    }
  }

  private static boolean names(Failure failure, List<String> keys) {
    return keys.stream()
        .anyMatch(key -> failure.key().equals(key) || failure.reason().contains("--" + key));
  }

  /** Empties the further fields, without calling back. */
  void clearFurther() {
    furtherKeys.forEach(key -> fields.set(key, ""));
    spectralKeys.forEach(key -> fields.set(key, ""));
  }

  private void addBox(Option option, Runnable edited) {
    JCheckBox box = new JCheckBox(ParameterEditor.labelOf(option.key()));
    box.setName(option.key());
    box.setOpaque(false);
    box.setToolTipText(Plain.text(option.parameter().help()));
    box.addItemListener(event -> edited.run());
    boxes.add(box);
    row.add(box);
  }

  private void addFurther() {
    JPanel further = Plain.surface("insets 0, hidemode 3, gap 6 4, wrap", "[grow,fill]", "");
    further.add(furtherGrid(furtherKeys), "wmin 0");
    if (!spectralKeys.isEmpty()) {
      JPanel columns = furtherGrid(spectralKeys);
      columns.setVisible(false);
      spectral.setName("spectral");
      spectral.setOpaque(false);
      spectral.addItemListener(event -> columns.setVisible(spectral.isSelected()));
      further.add(spectral);
      further.add(columns, "wmin 0");
    }
    further.setVisible(false);
    more.setName("more");
    more.addItemListener(event -> further.setVisible(more.isSelected()));
    buttons.add(more);
    panel.add(further, "wmin 0");
  }

  private JPanel furtherGrid(List<String> keys) {
    return grid(
        keys.stream().map(fields::field).toList(), FURTHER_COLUMNS, "[80:112,grow,fill,sg]");
  }

  /** Fields in rows of so many, each below its label. */
  private static JPanel grid(List<ParameterEditor> editors, int columns, String columnSize) {
    JPanel grid = Plain.surface("insets 0, gap 6 2", columnSize, "");
    for (int i = 0; i < editors.size(); i++) {
      String cell = "cell " + i % columns + " ";
      grid.add(
          Plain.styled(editors.get(i).label(), "caption"), "wmin 0, " + cell + 2 * (i / columns));
      grid.add(editors.get(i).editor(), "w 0:0, " + cell + (2 * (i / columns) + 1));
    }
    return grid;
  }
}
