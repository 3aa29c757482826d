package org.idae.internal.gui.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import net.miginfocom.swing.MigLayout;

/** A panel that scrolls up and down, and always fits its width. */
public final class ScrollingPanel extends JPanel implements Scrollable {
  /** An empty sheet with a MigLayout's constraints. */
  public ScrollingPanel(String layout, String columns) {
    super(new MigLayout(layout, columns));
  }

  /** A scroll pane around this sheet, no taller than the sheet needs. */
  public JScrollPane scrolled() {
    JScrollPane pane =
        new JScrollPane(this) {
          @Override
          public boolean isValidateRoot() {
            return false;
          }
        };
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    return pane;
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return UIScale.scale(16);
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent().getHeight() > getPreferredSize().height;
  }
}
