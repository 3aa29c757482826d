package org.idae.internal.gui.form;

import java.awt.event.ItemEvent;
import java.util.List;
import java.util.Objects;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.look.WrappingRow;

/** A labelled list whose items change with the case or the file. */
public final class Choice {
  private final JComboBox<String> list = ParameterEditor.plainList();
  private final JLabel label;
  private List<String> items = List.of();

  /** Set while the items are being replaced, which is no edit. */
  private boolean offering;

  /** An empty list, which calls back when the user picks another item. */
  public Choice(String name, String text, String help, Runnable picked) {
    label = Plain.label(text, "");
    label.setLabelFor(list);
    list.setName(name);
    list.setToolTipText(help);
    list.getAccessibleContext().setAccessibleName(text);
    list.addItemListener(
        event -> {
          if (event.getStateChange() == ItemEvent.SELECTED && !offering) {
            picked.run();
          }
        });
  }

  /** Its label. */
  public JLabel label() {
    return label;
  }

  /** Its list. */
  public JComponent editor() {
    return list;
  }

  /** Adds it after its label, so many pixels wide. */
  public void addTo(JPanel bar, int width) {
    bar.add(label);
    bar.add(WrappingRow.sized(list, width));
  }

  /** Offers these items. The chosen one stays if it can; else the usual one, or the first. */
  public void offer(List<String> offered, String usual) {
    if (!offered.equals(items)) {
      String kept = offered.contains(item()) ? item() : usual;
      offering = true;
      items = offered;
      list.setModel(new DefaultComboBoxModel<>(offered.toArray(String[]::new)));
      list.setSelectedItem(kept);
      offering = false;
    }
  }

  /** How many items there are. */
  public int count() {
    return items.size();
  }

  /** The index of the chosen item; −1 while there are none. */
  public int index() {
    return list.getSelectedIndex();
  }

  /** The chosen item; empty while there are none. */
  public String item() {
    return Objects.toString(list.getSelectedItem(), "");
  }
}
