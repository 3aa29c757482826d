package org.idae.internal.gui.form;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.UIManager;

/** Two links of a chain: closed where one value stands for several, and otherwise apart. */
final class LinkIcon extends FlatAbstractIcon {
  private final boolean closed;

  LinkIcon(boolean closed) {
    super(16, 16, null);
    this.closed = closed;
  }

  @Override
  protected void paintIcon(Component component, Graphics2D g) {
    g.setColor(UIManager.getColor(closed ? "Component.accentColor" : "Label.foreground"));
    g.setStroke(new BasicStroke(1.3f));
    g.rotate(-Math.PI / 4, 8, 8);
    float length = closed ? 8.5f : 5.5f;
    g.draw(new RoundRectangle2D.Float(1, 5.5f, length, 5, 5, 5));
    g.draw(new RoundRectangle2D.Float(15 - length, 5.5f, length, 5, 5, 5));
  }
}
