package org.idae.internal.gui.form;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.ItemEvent;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.idae.api.model.Parameter;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.look.WrappingRow;

/** The editor of one parameter: a list for a choice, and otherwise text with its unit. */
public final class ParameterEditor {
  private static final Map<String, String> WORDS =
      Map.of(
          "conc", "conc.", "min", "min.", "max", "max.", "ox", "Ox", "red", "Red", "n", "n", "cpe",
          "CPE");

  private final Parameter parameter;
  private final Consumer<String> edited;
  private final JComponent editor;
  private final JLabel label;
  private Consumer<Boolean> whenFocused = focused -> {};

  /** Set while the editor is being told its text, which is no edit. */
  private boolean showing;

  /** An empty field that reports each change of its text, and the end of a run of changes. */
  public ParameterEditor(Parameter parameter, Consumer<String> edited, Runnable settled) {
    this.parameter = parameter;
    this.edited = edited;
    this.editor = parameter.choices().isEmpty() ? textField(settled) : list(settled);
    this.label = Plain.label(labelOf(parameter.key()), "");
    label.setLabelFor(editor);
    label.setToolTipText(Plain.text(parameter.help()));
    editor.setName(parameter.key());
    editor.getAccessibleContext().setAccessibleName(label.getText());
    editor.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            scrollIntoView(1);
            whenFocused.accept(true);
          }

          @Override
          public void focusLost(FocusEvent event) {
            whenFocused.accept(false);
            settled.run();
          }
        });
    suggest(Draft.typeset(parameter.defaultText().orElseGet(this::examples)));
    show("");
    mark("");
  }

  /** A key as words: {@code width-a} gives "Width A". */
  public static String labelOf(String key) {
    String words =
        Arrays.stream(key.split("-"))
            .map(w -> WORDS.getOrDefault(w, w.length() == 1 ? w.toUpperCase(Locale.ROOT) : w))
            .collect(Collectors.joining(" "));
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** Its label. */
  public JLabel label() {
    return label;
  }

  /** Its text field or list. */
  public JComponent editor() {
    return editor;
  }

  /** Adds it after its label, so many pixels wide. */
  public void addTo(JPanel bar, int width) {
    bar.add(label);
    bar.add(WrappingRow.sized(editor, width));
  }

  /** Shows a text, without reporting it as an edit. A blank choice shows its default. */
  public void show(String text) {
    showing = true;
    if (editor instanceof JTextField field && !field.getText().equals(text)) {
      field.setText(text);
      field.setCaretPosition(0);
    } else if (editor instanceof JComboBox<?> list) {
      list.getModel().setSelectedItem(text.isBlank() ? parameter.defaultText().orElse("") : text);
    }
    showing = false;
  }

  /** Shows it, and so many of its heights from its top. A text field would scroll only its text. */
  void scrollIntoView(int heights) {
    if (editor.getParent() instanceof JComponent holder) {
      holder.scrollRectToVisible(
          new Rectangle(editor.getX(), editor.getY(), 1, heights * editor.getHeight()));
    }
  }

  /** Calls back when it gets the caret, and when it loses it. */
  void whileFocused(Consumer<Boolean> focused) {
    whenFocused = focused;
  }

  /** Sets what an empty field shows in grey. */
  public void suggest(String text) {
    editor.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, text);
  }

  /** Marks the field as bad for a reason, or as good if that is empty. */
  public void mark(String reason) {
    String infinite = parameter.infinityName().map(name -> ", or “" + name + "”").orElse("");
    String description = reason.isEmpty() ? parameter.help() + infinite : reason;
    editor.putClientProperty(
        FlatClientProperties.OUTLINE, reason.isEmpty() ? null : FlatClientProperties.OUTLINE_ERROR);
    editor.setToolTipText(Plain.text(description));
    editor.getAccessibleContext().setAccessibleDescription(description);
  }

  /** A list whose items are only ever text. */
  static <T> JComboBox<T> plainList() {
    JComboBox<T> list = new JComboBox<>();
    DefaultListCellRenderer renderer = new DefaultListCellRenderer();
    renderer.putClientProperty("html.disable", true);
    list.setRenderer(renderer);
    list.setMaximumRowCount(20);
    return list;
  }

  private String examples() {
    return parameter.example().map(text -> "e.g. " + text).orElse("");
  }

  private JTextField textField(Runnable settled) {
    JTextField field = new JTextField();
    Plain.passDrops(field);
    field.addActionListener(event -> settled.run());
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                report(field.getText());
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                report(field.getText());
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
    return field;
  }

  private JComboBox<String> list(Runnable settled) {
    JComboBox<String> list = plainList();
    parameter.choices().forEach(list::addItem);
    list.addItemListener(
        event -> {
          if (event.getStateChange() == ItemEvent.SELECTED && !showing) {
            report(event.getItem().toString());
            settled.run();
          }
        });
    return list;
  }

  private void report(String text) {
    if (!showing) {
      edited.accept(text);
    }
  }
}
