package org.idae.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Draws a panel's contours, blocks and marks, and keeps their labels clear of each other. */
final class Overlay {
  private static final Color DARK = new Color(0x1A1A1A);
  private static final double THINNEST = 5;
  private static final double TAG_HEIGHT = 13;

  /** Where along a contour to try its label, in order. */
  private static final double[] PLACES = {0.55, 0.35, 0.75, 0.45, 0.65, 0.25, 0.85, 0.15};

  private record Tag(Label label, Rectangle2D box) {}

  private final Graphics2D g;
  private final Viewport view;
  private final List<Tag> tags = new ArrayList<>();
  private final List<Rectangle2D> taken = new ArrayList<>();

  private Overlay(Graphics2D g, Viewport view) {
    this.g = g;
    this.view = view;
  }

  static void draw(Graphics2D page, Plot plot, Viewport view, Theme theme) {
    Overlay overlay = new Overlay((Graphics2D) page.create(), view);
    List<Rectangle2D> blocks = plot.blocks.stream().map(overlay::place).toList();
    blocks.forEach(block -> overlay.taken.add(grown(block, 4)));
    List<Shape> rings = plot.marks.stream().flatMap(mark -> overlay.place(mark).stream()).toList();
    Graphics2D inside = (Graphics2D) page.create();
    inside.clip(view.area());
    for (Plot.Contours contours : plot.contours) {
      inside.setColor(contours.flow() ? Color.WHITE : plot.map == null ? theme.ink() : Color.BLACK);
      inside.setStroke(new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
      contours.levels().forEach(level -> inside.draw(overlay.trace(contours, level)));
    }
    for (Plot.Arrow arrow : plot.arrows) {
      inside.setColor(theme.series(arrow.colour()));
      inside.fill(overlay.head(arrow));
    }
    for (int i = 0; i < blocks.size(); i++) {
      Rectangle2D block = blocks.get(i);
      // The outline of a very narrow band would hide its colour.
      outlined(
          inside, block, plot.blocks.get(i).fill(), (float) Math.min(0.7, block.getWidth() / 5));
    }
    inside.dispose();
    rings.forEach(ring -> outlined(overlay.g, ring, Color.WHITE, 1.6f));
    overlay.tags.forEach(overlay::write);
    overlay.g.dispose();
  }

  private Shape head(Plot.Arrow arrow) {
    double x = view.across(arrow.x());
    double y = view.down(arrow.y());
    Path2D head = new Path2D.Double();
    head.moveTo(6, 0);
    head.lineTo(-5, 4.5);
    head.lineTo(-5, -4.5);
    head.transform(
        AffineTransform.getRotateInstance(
            view.across(arrow.nextX()) - x, view.down(arrow.nextY()) - y));
    head.transform(AffineTransform.getTranslateInstance(x, y));
    return head;
  }

  private Rectangle2D place(Plot.Block block) {
    Rectangle2D area = view.area();
    double left = Math.max(area.getMinX(), view.across(block.left()));
    double right = Math.min(area.getMaxX(), view.across(block.right()));
    double top = Math.max(area.getMinY(), view.down(block.top()));
    double bottom = Math.min(area.getMaxY(), view.down(block.bottom()));
    // An upright plate is widened, and a flat band is thickened.
    double width = block.left() == block.right() ? THINNEST : Math.max(1, right - left);
    double height = Math.max(THINNEST, bottom - top);
    Rectangle2D shape = inside((left + right) / 2, (top + bottom) / 2, width, height, 0);
    if (!block.text().isEmpty()) {
      Label label = new Label(block.text(), Label.SMALL);
      double y = height > TAG_HEIGHT + 4 ? shape.getCenterY() : shape.getMinY() - 0.7 * TAG_HEIGHT;
      tag(
          label,
          box(
              label,
              shape.getCenterX(),
              y < area.getMinY() ? shape.getMaxY() + 0.7 * TAG_HEIGHT : y));
    }
    return shape;
  }

  private List<Shape> place(Plot.Mark mark) {
    double x = view.across(mark.x());
    double y = view.down(mark.y());
    if (!grown(view.area(), 1).contains(x, y)) {
      return List.of();
    }
    Label label = Label.fitted(mark.text(), Label.SMALL, view.area().getWidth() - 12);
    if (!mark.dot()) {
      tags.add(new Tag(label, box(label, x, y)));
      taken.add(box(label, x, y));
      return List.of();
    }
    Shape ring = new Ellipse2D.Double(x - 4, y - 4, 8, 8);
    taken.add(ring.getBounds2D());
    double aside = label.width() / 2 + 10;
    for (int corner = 0; corner < 4 && !mark.text().isEmpty(); corner++) {
      if (tag(
          label,
          box(label, corner % 2 == 0 ? x + aside : x - aside, corner < 2 ? y - 12 : y + 12))) {
        break;
      }
    }
    return List.of(ring);
  }

  private Shape trace(Plot.Contours contours, double level) {
    List<List<Point2D>> lines = Contour.trace(contours.surface(), level, view);
    Path2D path = new Path2D.Double();
    for (List<Point2D> line : lines) {
      path.moveTo(line.get(0).getX(), line.get(0).getY());
      line.forEach(point -> path.lineTo(point.getX(), point.getY()));
    }
    String text = contours.text().apply(level);
    if (!text.isEmpty()) {
      lines.stream()
          .map(line -> line.stream().filter(view.area()::contains).toList())
          .max(Comparator.comparingInt(List::size))
          .filter(line -> line.size() > 3)
          .ifPresent(line -> labelAlong(line, new Label(text, 10)));
    }
    return path;
  }

  private void labelAlong(List<Point2D> line, Label label) {
    double[] length = new double[line.size()];
    for (int i = 1; i < length.length; i++) {
      length[i] = length[i - 1] + line.get(i).distance(line.get(i - 1));
    }
    for (double place : PLACES) {
      int i = 0;
      while (length[i] < place * length[length.length - 1]) {
        i++;
      }
      Rectangle2D box = box(label, line.get(i).getX(), line.get(i).getY());
      if (length[length.length - 1] > 1.5 * box.getWidth()
          && box.contains(line.get(i))
          && tag(label, box)) {
        return;
      }
    }
  }

  private boolean tag(Label label, Rectangle2D box) {
    boolean free = taken.stream().noneMatch(grown(box, 1)::intersects);
    if (free) {
      taken.add(box);
      tags.add(new Tag(label, box));
    }
    return free;
  }

  private void write(Tag tag) {
    Rectangle2D box = tag.box;
    g.setColor(new Color(255, 255, 255, 225));
    g.fill(
        new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 5, 5));
    g.setColor(DARK);
    tag.label.draw(g, box.getCenterX(), box.getCenterY(), 0.5);
  }

  private Rectangle2D box(Label label, double x, double y) {
    return inside(x, y, label.width() + 5, TAG_HEIGHT, 2);
  }

  /** The rectangle around a centre, pushed into the panel. */
  private Rectangle2D inside(double x, double y, double width, double height, double margin) {
    Rectangle2D room = grown(view.area(), -margin);
    return new Rectangle2D.Double(
        Math.max(room.getMinX(), Math.min(room.getMaxX() - width, x - width / 2)),
        Math.max(room.getMinY(), Math.min(room.getMaxY() - height, y - height / 2)),
        width,
        height);
  }

  private static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }

  private static void outlined(Graphics2D g, Shape shape, Color fill, float width) {
    g.setColor(fill);
    g.fill(shape);
    g.setColor(fill.equals(Color.BLACK) ? Color.WHITE : DARK);
    g.setStroke(new BasicStroke(width));
    g.draw(shape);
  }
}
