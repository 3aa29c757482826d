package org.idae.internal.gui.form;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.idae.internal.figures.Theme;
import org.idae.internal.gui.look.Appearance;

/**
 * A cross-section of the cell that names its sizes, and marks the one whose field has the caret.
 */
public final class CellSketch extends JComponent {
  // It is drawn on a sheet of this size, and scaled to fit.
  private static final int SHEET_WIDTH = 340;
  private static final int SHEET_HEIGHT = 124;
  private static final int ROOF = 10;
  private static final int FLOOR = 80;
  private static final int SLAB = 8;
  private static final int FIRST_EDGE = 52;
  private static final int BAND = 38;
  private static final int GAP = 32;
  private static final int BANDS = 4;

  private Set<String> keys = Set.of();
  private boolean roofed;
  private String marked = "";

  /** A sketch of no cell yet. */
  public CellSketch() {
    setName("sketch");
  }

  /**
   * Draws the sizes among a model's keys. A cell that is not made of bands gets no sketch.
   *
   * @param hasRoof whether the height is finite
   */
  public void show(Set<String> modelKeys, boolean hasRoof) {
    keys = modelKeys;
    roofed = hasRoof;
    setVisible(keys.containsAll(List.of("width", "gap", "pairs")));
    repaint();
  }

  /** Marks the size of a key, and no other. */
  public void mark(String key) {
    marked = key;
    repaint();
  }

  @Override
  public Dimension getPreferredSize() {
    return UIScale.scale(new Dimension(SHEET_WIDTH, SHEET_HEIGHT));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    double scale = Math.min(getWidth() / (double) SHEET_WIDTH, getHeight() / (double) SHEET_HEIGHT);
    g.translate((getWidth() - scale * SHEET_WIDTH) / 2, (getHeight() - scale * SHEET_HEIGHT) / 2);
    g.scale(scale, scale);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setFont(UIManager.getFont("Label.font").deriveFont(12f));
    int top = FLOOR - (keys.contains("thickness") ? 16 : 4);
    drawCell(g, top);
    int below = FLOOR + SLAB + 7;
    boolean ofB = marked.equals("width-b");
    across(
        g,
        ofB ? "width-b" : marked.equals("width-a") ? marked : "width",
        edge(ofB ? 3 : 0),
        BAND,
        below);
    across(g, "gap", edge(1) + BAND, GAP, below);
    if (keys.contains("length") && !ofB) {
      pen(g, "length");
      write(g, "length: into page", SHEET_WIDTH, below + 17, 1);
    }
    if (keys.contains("height")) {
      upright(g, "height", edge(2) + BAND + GAP / 2, ROOF, FLOOR);
      write(g, roofed ? "height" : "height: open", edge(2) + BAND + GAP / 2 - 5, ROOF + 18, 1);
    }
    if (keys.contains("thickness")) {
      upright(g, "thickness", edge(0) + BAND + 7, top, FLOOR);
      write(g, "thickness", edge(0) + BAND + 7, top - 20, 0.5);
      g.drawLine(edge(0) + BAND + 7, top - 17, edge(0) + BAND + 7, top);
    }
    if (keys.contains("lead")) {
      across(g, "lead", 2, FIRST_EDGE - 2, below);
      g.setStroke(
          new BasicStroke(
              1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {3, 3}, 0));
      g.drawLine(2, ROOF, 2, FLOOR);
      write(g, "bulk", 6, ROOF + 18, 0);
    }
    if (keys.contains("mean-velocity")) {
      pen(g, marked.equals("flow-rate") ? marked : "mean-velocity");
      write(g, "flow →", 6, ROOF + 34, 0);
    }
    g.dispose();
  }

  private void drawCell(Graphics2D g, int top) {
    Color water = Theme.LIGHT.series(0);
    g.setColor(new Color(water.getRed(), water.getGreen(), water.getBlue(), 28));
    g.fillRect(0, roofed ? ROOF : 0, SHEET_WIDTH, roofed ? FLOOR - ROOF : FLOOR);
    g.setColor(UIManager.getColor("Label.disabledForeground"));
    g.fillRect(0, FLOOR, SHEET_WIDTH, SLAB);
    if (roofed) {
      g.fillRect(0, ROOF - SLAB, SHEET_WIDTH, SLAB);
    }
    for (int band = 0; band < BANDS; band++) {
      g.setColor(Appearance.theme().series(band % 2));
      g.fillRect(edge(band), top, BAND, FLOOR - top);
      write(g, band % 2 == 0 ? "A" : "B", edge(band) + BAND / 2, top - 4, 0.5);
    }
  }

  private void across(Graphics2D g, String key, int left, int width, int y) {
    pen(g, key);
    g.drawLine(left, y, left + width, y);
    g.drawLine(left, y - 5, left, y + 3);
    g.drawLine(left + width, y - 5, left + width, y + 3);
    write(g, key.replace("-a", " A").replace("-b", " B"), left + width / 2, y + 17, 0.5);
  }

  private void upright(Graphics2D g, String key, int x, int top, int bottom) {
    pen(g, key);
    g.drawLine(x, top, x, bottom);
    g.drawLine(x - 4, top, x + 4, top);
    g.drawLine(x - 4, bottom, x + 4, bottom);
  }

  private void pen(Graphics2D g, String key) {
    boolean isMarked = key.equals(marked);
    g.setColor(UIManager.getColor(isMarked ? "Component.accentColor" : "Label.foreground"));
    g.setStroke(new BasicStroke(isMarked ? 2.5f : 1));
    g.setFont(g.getFont().deriveFont(isMarked ? Font.BOLD : Font.PLAIN));
  }

  /** The anchor is the share of the text that lies to the left of x. */
  private static void write(Graphics2D g, String text, int x, int y, double anchor) {
    g.drawString(text, (float) (x - anchor * g.getFontMetrics().stringWidth(text)), (float) y);
  }

  private static int edge(int band) {
    return FIRST_EDGE + band * (BAND + GAP);
  }
}
