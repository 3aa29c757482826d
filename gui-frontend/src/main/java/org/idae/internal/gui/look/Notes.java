package org.idae.internal.gui.look;

import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JScrollPane;

/** The warnings of a result. They take no room if there are none, and scroll if there are many. */
public final class Notes {
  private final Paragraph text = new Paragraph("warning");
  private final JScrollPane scroller;

  /** No warnings yet, in a component of the given name. */
  public Notes(String name) {
    ScrollingPanel sheet =
        Plain.styled(new ScrollingPanel("insets 2 20 6 14", "[grow,fill]"), "surface");
    sheet.add(text);
    text.setName(name);
    text.getAccessibleContext().setAccessibleName("Warnings");
    scroller = sheet.scrolled();
    scroller.setVisible(false);
  }

  /** The scroll pane. */
  public JComponent component() {
    return scroller;
  }

  /** Shows these warnings, each on a line of its own. */
  public void show(List<String> warnings) {
    text.say(warnings.stream().map(line -> "⚠ " + line).collect(Collectors.joining("\n")));
    scroller.setVisible(!warnings.isEmpty());
  }

  /** Greys them with their result, or brings them back. */
  public void setGreyed(boolean greyed) {
    text.setEnabled(!greyed);
  }
}
