package org.idae.internal.gui.look;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import org.idae.internal.figures.Theme;

/** The light and the dark theme, of the window and of its figures. */
public final class Appearance {
  static {
    FlatLaf.registerCustomDefaultsSource(Appearance.class.getPackageName());
  }

  private Appearance() {}

  /** Gives every window a theme. */
  public static void apply(Theme theme) {
    FlatLaf.setup(theme == Theme.DARK ? new FlatDarkLaf() : new FlatLightLaf());
    FlatLaf.updateUI();
  }

  /** The theme in force. */
  public static Theme theme() {
    return FlatLaf.isLafDark() ? Theme.DARK : Theme.LIGHT;
  }

  /** The program's icon, two combs, at a size in pixels. */
  public static Image icon(int size) {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.scale(size / 16.0, size / 16.0);
    for (int comb = 0; comb < 2; comb++) {
      g.setColor(Theme.LIGHT.series(comb));
      g.fillRect(1, 1, 14, 2);
      g.fillRect(1, 1, 2, 11);
      g.fillRect(9, 1, 2, 11);
      g.rotate(Math.PI, 8, 8);
    }
    g.dispose();
    return image;
  }
}
