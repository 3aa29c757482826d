package org.idae.internal.gui.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.idae.api.Case;
import org.idae.api.model.CellModel;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.form.Choice;
import org.idae.internal.gui.form.Options;
import org.idae.internal.gui.form.ParameterEditor;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.look.WrappingRow;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Control;
import org.idae.internal.workbench.analysis.Option.Kind;

/** The controls above a view: a field or a box for each option that is declared for the window. */
final class OptionBar {
  /** More fields than this fit in a row only with their labels above them. */
  private static final int MOST_BESIDE_LABELS = 3;

  private static final int FIELD_WIDTH = 112;
  private static final String NOTHING = "nothing";

  private final JPanel panel =
      Plain.surface("insets 10 20 2 14, hidemode 3, gap 6 4, wrap", "[grow,fill]", "");
  private final JPanel row = newRow();
  private final JPanel buttons = newRow();
  private final JToggleButton more = new JToggleButton("More options");
  private final JCheckBox spectral = new JCheckBox("Columns of a spectrum");
  private final List<String> spectralKeys = new ArrayList<>();
  private final List<JCheckBox> boxes = new ArrayList<>();
  private final List<String> furtherKeys = new ArrayList<>();
  private final Map<String, Choice> lists = new LinkedHashMap<>();
  private final Map<String, Function<Case, List<String>>> offers;
  private final Options fields;

  OptionBar(Declaration declared, Runnable edited) {
    offers = declared.offers();
    List<Option> shown =
        declared.options().stream()
            .filter(o -> o.control() != Control.NONE && o.control() != Control.FIXED)
            .toList();
    List<Option> typed =
        shown.stream()
            .filter(option -> option.kind() != Kind.SWITCH && !offers.containsKey(option.key()))
            .toList();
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
      main.forEach(field -> row.add(captioned(field)));
    } else {
      main.forEach(field -> field.addTo(row, main.size() > 2 ? 110 : 130));
    }
    shown.stream().filter(option -> option.kind() == Kind.SWITCH).forEach(o -> addBox(o, edited));
    shown.stream()
        .filter(option -> offers.containsKey(option.key()))
        .forEach(o -> addList(o, edited));
    row.add(buttons);
    panel.add(row, "wmin 0");
    if (!furtherKeys.isEmpty()) {
      addFurther();
    }
  }

  /** A panel for controls side by side, which wraps. */
  static JPanel newRow() {
    return new WrappingRow(8);
  }

  /** Fills the lists with what suits a model. */
  void offer(CellModel model) {
    offers.forEach(
        (key, values) ->
            Objects.requireNonNull(lists.get(key))
                .offer(
                    Stream.concat(Stream.of(NOTHING), values.apply(Case.of(model)).stream())
                        .toList(),
                    NOTHING));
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
    lists.entrySet().stream()
        .filter(list -> list.getValue().index() > 0)
        .forEach(list -> given.put(list.getKey(), List.of(list.getValue().item())));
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
    if (failure.filter(f -> names(f, furtherKeys)).isPresent()) {
      more.setSelected(true);
    } else if (failure.filter(f -> names(f, spectralKeys)).isPresent()) {
      spectral.setSelected(true);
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

  private void addList(Option option, Runnable edited) {
    String key = option.key();
    Choice list = new Choice(key, ParameterEditor.labelOf(key), option.parameter().help(), edited);
    lists.put(key, list);
    list.addTo(row, 190);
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
    JPanel grid = newRow();
    keys.forEach(key -> grid.add(captioned(fields.field(key))));
    return grid;
  }

  /** A field below its label. */
  private static JPanel captioned(ParameterEditor field) {
    JPanel pair =
        Plain.surface(
            "insets 0, gap 0 2, wrap, novisualpadding", "[" + FIELD_WIDTH + "::,fill]", "");
    pair.add(Plain.styled(field.label(), "caption"));
    pair.add(field.editor(), "w 0:0");
    return pair;
  }
}
