package org.idae.internal.gui.view;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Point;
import java.awt.geom.AffineTransform;
import java.util.Optional;
import javax.swing.JPanel;
import org.idae.internal.figures.Figure;
import org.idae.internal.gui.look.Appearance;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.work.Activity;
import org.idae.internal.gui.work.Runner;
import org.jspecify.annotations.Nullable;

/** Shows a picture, and has it drawn again in the background when its size or the theme changes. */
final class FigureCanvas extends JPanel {
  private static final int VEIL_ALPHA = 190;

  /** In less room than this a figure's labels crowd it, so all of it is drawn smaller. */
  private static final double ROOMY_WIDTH = 560;

  private static final double ROOMY_HEIGHT = 340;
  private static final double LEAST_ZOOM = 0.8;
  private static final double LEAST_SHARE_OF_FONT = 0.65;

  private final Runner redrawing;
  private @Nullable Picture picture;
  private Picture.@Nullable Frame ordered;

  FigureCanvas(Activity activity) {
    redrawing = activity.newRunner(() -> {});
    Plain.styled(this, "surface");
  }

  Picture.Frame frame() {
    GraphicsConfiguration screen = getGraphicsConfiguration();
    double usual = UIScale.getUserScaleFactor();
    double least = Math.max(LEAST_ZOOM, LEAST_SHARE_OF_FONT * usual);
    double fitting = Math.min(getWidth() / ROOMY_WIDTH, getHeight() / ROOMY_HEIGHT);
    return new Picture.Frame(
        getWidth(),
        getHeight(),
        screen == null ? 1 : screen.getDefaultTransform().getScaleX(),
        Math.min(usual, Math.max(least, fitting)),
        Appearance.theme());
  }

  void setPicture(@Nullable Picture drawn) {
    redrawing.stop();
    picture = drawn;
    ordered = drawn == null ? null : drawn.format();
    repaint();
  }

  Optional<Figure.Position> dataAt(Point point) {
    return Optional.ofNullable(picture).flatMap(shown -> shown.locate(point));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Picture shown = picture;
    if (shown == null) {
      return;
    }
    Picture.Frame frame = frame();
    if (!frame.equals(ordered)) {
      ordered = frame;
      redrawing.start(
          "Drawing",
          progress -> Picture.of(shown.figure(), frame),
          this::setPicture,
          failure -> ordered = null);
    }
    Graphics2D g = (Graphics2D) graphics.create();
    if (frame.equals(shown.format())) {
      g.drawImage(
          shown.image(),
          AffineTransform.getScaleInstance(1 / frame.density(), 1 / frame.density()),
          null);
    } else {
      g.drawImage(shown.image(), 0, 0, getWidth(), getHeight(), null);
    }
    if (!isEnabled()) {
      Color paper = getBackground();
      g.setColor(new Color(paper.getRed(), paper.getGreen(), paper.getBlue(), VEIL_ALPHA));
      g.fillRect(0, 0, getWidth(), getHeight());
    }
    g.dispose();
  }
}
