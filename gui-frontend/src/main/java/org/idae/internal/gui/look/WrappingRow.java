package org.idae.internal.gui.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/**
 * Controls side by side, which go on in a further line where the width ends. A label stays with the
 * control that it is for.
 */
public final class WrappingRow extends JPanel {
  private static final String WIDTH_PROPERTY = "idae.width";
  private static final int LINE_GAP = 4;
  private static final int CONTROL_HEIGHT = 26;

  private final int gap;

  /** An empty row, with so many pixels between its controls. */
  public WrappingRow(int gap) {
    super(null);
    this.gap = gap;
    setOpaque(false);
  }

  /** Gives a control a width in such a row, in place of the one that it prefers. */
  public static <C extends JComponent> C sized(C control, int width) {
    control.putClientProperty(WIDTH_PROPERTY, width);
    return control;
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(
        widthOf(this), arrange(getWidth() > 0 ? getWidth() : widthOf(this), false));
  }

  @Override
  public Dimension getMinimumSize() {
    return new Dimension(0, getPreferredSize().height);
  }

  @Override
  public void doLayout() {
    arrange(getWidth(), true);
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    boolean rewrapped = width != getWidth();
    super.setBounds(x, y, width, height);
    if (rewrapped && getPreferredSize().height != height) {
      SwingUtilities.invokeLater(this::revalidate);
    }
  }

  /** The height that the lines take. */
  private int arrange(int room, boolean placing) {
    int top = 0;
    for (List<Component> line : lines(room)) {
      int height = line.stream().mapToInt(part -> heightOf(part, room)).max().orElse(0);
      int band = Math.min(height, UIScale.scale(CONTROL_HEIGHT));
      int left = 0;
      for (Component part : placing ? line : List.<Component>of()) {
        int own = heightOf(part, room);
        int width = Math.min(room - left, widthOf(part));
        part.setBounds(left, top + height - own - Math.max(0, band - own) / 2, width, own);
        left += width + UIScale.scale(gap);
      }
      top += height + UIScale.scale(LINE_GAP);
    }
    return Math.max(0, top - UIScale.scale(LINE_GAP));
  }

  private List<List<Component>> lines(int room) {
    List<List<Component>> lines = new ArrayList<>();
    int left = 0;
    Component labelled = null;
    for (Component part : shown()) {
      boolean tied = part.equals(labelled);
      labelled = part instanceof JLabel label ? label.getLabelFor() : null;
      int needed = widthOf(part) + (labelled == null ? 0 : UIScale.scale(gap) + widthOf(labelled));
      if (lines.isEmpty() || (!tied && left + needed > room)) {
        lines.add(new ArrayList<>());
        left = 0;
      }
      lines.get(lines.size() - 1).add(part);
      left += widthOf(part) + UIScale.scale(gap);
    }
    return lines;
  }

  private List<Component> shown() {
    return Stream.of(getComponents())
        .filter(part -> part.isVisible() && widthOf(part) > 0)
        .toList();
  }

  private static int widthOf(Component part) {
    if (part instanceof WrappingRow inner) {
      int space = UIScale.scale(inner.gap);
      return Math.max(
          0, inner.shown().stream().mapToInt(one -> widthOf(one) + space).sum() - space);
    }
    return part instanceof JComponent control
            && control.getClientProperty(WIDTH_PROPERTY) instanceof Integer width
        ? UIScale.scale(width)
        : part.getPreferredSize().width;
  }

  private static int heightOf(Component part, int room) {
    return part instanceof WrappingRow inner
        ? inner.arrange(room, false)
        : part.getPreferredSize().height;
  }
}
