package org.idae.internal.gui.look;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DropTarget;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.text.JTextComponent;
import net.miginfocom.swing.MigLayout;

/** Components whose text is only ever text. Swing would render one that starts with an HTML tag. */
public final class Plain {
  private Plain() {}

  /** The text, safe for a tooltip, a menu item or a list. */
  public static String text(String text) {
    return BasicHTML.isHTMLString(text) ? " " + text : text;
  }

  /** A label in one of the theme's style classes, or in none if that is empty. */
  public static JLabel label(String text, String style) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setText(text);
    return styled(label, style);
  }

  /** A button with a name, a text and a tooltip. */
  public static JButton button(String name, String text, String help, Runnable action) {
    JButton button = new JButton(text);
    button.setName(name);
    button.setToolTipText(help);
    button.addActionListener(event -> action.run());
    return button;
  }

  /** A panel in the colour of a figure, with a MigLayout's constraints. */
  public static JPanel surface(String layout, String columns, String rows) {
    return styled(new JPanel(new MigLayout(layout, columns, rows)), "surface");
  }

  /** Gives a component a style class of the theme. */
  public static <C extends JComponent> C styled(C component, String style) {
    component.putClientProperty(FlatClientProperties.STYLE_CLASS, style.isEmpty() ? null : style);
    return component;
  }

  /** Lets a file that is dropped on a text reach the window, and not become part of the text. */
  public static void passDrops(JTextComponent text) {
    text.setDropTarget(new DropTarget(text, DnDConstants.ACTION_NONE, null, false));
  }

  /** Greys a component with all that it holds, or brings it back. */
  public static void setGreyed(Component component, boolean greyed) {
    if (component instanceof JPanel panel) {
      for (Component child : panel.getComponents()) {
        setGreyed(child, greyed);
      }
    }
    component.setEnabled(!greyed);
  }
}
