package org.idae.internal.gui.look;

import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.text.DefaultCaret;

/** Plain text that wraps, and takes no room while it is empty. */
public final class Paragraph extends JTextArea {
  private int leastWidth = 1;

  /** An empty paragraph in one of the theme's style classes. */
  public Paragraph(String style) {
    setEditable(false);
    setFocusable(false);
    setOpaque(false);
    setLineWrap(true);
    setWrapStyleWord(true);
    setBorder(BorderFactory.createEmptyBorder());
    setVisible(false);
    ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    Plain.styled(this, style);
    Plain.passDrops(this);
  }

  /** Shows a message in the words of a window: code is quoted, and a flag is the field so named. */
  public Paragraph say(String text) {
    String shown = inWindowWords(text);
    if (!shown.equals(getText())) {
      setText(shown);
    }
    setVisible(!text.isEmpty());
    return this;
  }

  static String inWindowWords(String text) {
    // Some flags are such common words that a sentence falls apart unless they are quoted.
    return text.replaceAll("`([^`]*)`", "“$1”")
        .replaceAll("(?<= )--(from|to|free-n)(?![\\w-])", "“$1”")
        .replaceAll("(?<=[ “])--(?=[a-z])", "");
  }

  /** Sets the width that it asks for, where no layout gives it one. */
  public void setLeastWidth(int width) {
    leastWidth = width;
    setSize(width, 1);
  }

  @Override
  public Dimension getPreferredSize() {
    // Before its first layout it would ask for a line for each letter.
    return getWidth() > 0
        ? new Dimension(leastWidth, super.getPreferredSize().height)
        : new Dimension(leastWidth, getRowHeight());
  }

  @Override
  public Dimension getMinimumSize() {
    return getPreferredSize();
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    boolean rewrapped = width != getWidth();
    super.setBounds(x, y, width, height);
    if (rewrapped) {
      SwingUtilities.invokeLater(this::revalidate);
    }
  }
}
