package org.idae.internal.gui.form;

import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingConstants;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.look.WrappingRow;

/** A labelled button whose menu ticks any number of items, which change with the case. */
public final class Checklist {
  private final JButton button;
  private final JLabel label;
  private final JPopupMenu menu = new JPopupMenu();
  private final Runnable picked;
  private final List<JCheckBoxMenuItem> boxes = new ArrayList<>();

  /** An empty list, which calls back when the user ticks or clears an item. */
  public Checklist(String name, String text, String help, Runnable picked) {
    this.picked = picked;
    button = Plain.button(name, "", help, this::open);
    // One column of all keys is taller than a small screen.
    menu.setLayout(new GridLayout(0, 2));
    button.setComponentPopupMenu(menu);
    button.setHorizontalAlignment(SwingConstants.LEADING);
    button.getAccessibleContext().setAccessibleName(text);
    label = Plain.label(text, "");
    label.setLabelFor(button);
    showTicked();
  }

  /** Adds it after its label, so many pixels wide. */
  public void addTo(JPanel bar, int width) {
    bar.add(label);
    bar.add(WrappingRow.sized(button, width));
  }

  /** Offers these items. Those that were ticked stay so. */
  public void offer(List<String> offered) {
    if (offered.equals(boxes.stream().map(JCheckBoxMenuItem::getText).toList())) {
      return;
    }
    List<String> kept = ticked();
    boxes.clear();
    menu.removeAll();
    for (String item : offered) {
      JCheckBoxMenuItem box = new JCheckBoxMenuItem(item, kept.contains(item));
      box.putClientProperty("CheckBoxMenuItem.doNotCloseOnMouseClick", true);
      box.addItemListener(
          event -> {
            showTicked();
            picked.run();
          });
      boxes.add(box);
      menu.add(box);
    }
    showTicked();
  }

  /** The ticked items, in the order in which they are offered. */
  public List<String> ticked() {
    return boxes.stream()
        .filter(JCheckBoxMenuItem::isSelected)
        .map(JCheckBoxMenuItem::getText)
        .toList();
  }

  private void open() {
    menu.show(button, 0, button.getHeight());
  }

  private void showTicked() {
    button.setText(ticked().isEmpty() ? "nothing…" : String.join(", ", ticked()));
  }
}
