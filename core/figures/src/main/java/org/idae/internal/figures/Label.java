package org.idae.internal.figures;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * One line of plain text. It is set in Liberation Sans, which comes with PDFBox, so that a figure
 * is the same on every machine; what that font lacks is left to the system's fonts.
 */
final class Label {
  static final float TITLE = 14;
  static final float NORMAL = 13;
  static final float SMALL = 11.5f;
  static final Font FONT = load();

  private static final Font FALLBACK = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]+");
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final int MOST_CHARACTERS = 400;

  private enum Style {
    PLAIN,
    RAISED,
    FOREIGN
  }

  private record Run(String text, Font font, float start, float rise) {}

  private final List<Run> runs = new ArrayList<>();
  private final float size;
  private float width;

  Label(String text, float size) {
    this.size = size;
    String clean = UNPRINTABLE.matcher(text).replaceAll(" ");
    int from = 0;
    for (int to = 1; to <= clean.length(); to++) {
      Style style = style(clean.charAt(from));
      if (to == clean.length() || style(clean.charAt(to)) != style) {
        append(clean.substring(from, to), style);
        from = to;
      }
    }
  }

  /** The text, cut short with an ellipsis if it is wider than the room. */
  static Label fitted(String text, float size, double room) {
    int length = Math.min(text.length(), MOST_CHARACTERS);
    Label label = new Label(text.substring(0, length), size);
    while (label.width > room && length > 0) {
      length = (int) Math.max(0, Math.min(length - 1, length * room / label.width));
      label = new Label(text.substring(0, length) + "…", size);
    }
    return label;
  }

  /** The text broken, at spaces if it has any, into at most so many lines; none if it is empty. */
  static List<Label> wrapped(String text, float size, double room, int most) {
    List<Label> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty()) {
      int end = lines.size() == most - 1 ? rest.length() : lineEnd(rest, size, room);
      lines.add(fitted(rest.substring(0, end), size, room));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  private static int lineEnd(String text, float size, double room) {
    int end = Math.min(text.length(), MOST_CHARACTERS);
    double width = new Label(text.substring(0, end), size).width;
    while (end > 1 && width > room) {
      int space = text.lastIndexOf(' ', end - 1);
      end = space > 0 ? space : (int) Math.max(1, Math.min(end - 1, end * room / width));
      width = new Label(text.substring(0, end), size).width;
    }
    return end;
  }

  static InputStream fontFile() {
    return Objects.requireNonNull(
        Label.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
  }

  double width() {
    return width;
  }

  /** Draws it centred on y, with the given fraction of its width to the left of x. */
  void draw(Graphics2D g, double x, double y, double anchor) {
    for (Run run : runs) {
      g.setFont(run.font);
      g.drawString(
          run.text, (float) (x - anchor * width + run.start), (float) (y + 0.35 * size - run.rise));
    }
  }

  /** Draws it centred on a point, reading upwards. */
  void drawUpright(Graphics2D g, double x, double y) {
    Graphics2D turned = (Graphics2D) g.create();
    turned.translate(x, y);
    turned.rotate(-Math.PI / 2);
    draw(turned, 0, 0, 0.5);
    turned.dispose();
  }

  private void append(String part, Style style) {
    boolean raised = style == Style.RAISED;
    String text = raised ? Normalizer.normalize(part, Normalizer.Form.NFKC) : part;
    Font font = (style == Style.FOREIGN ? FALLBACK : FONT).deriveFont(raised ? 0.72f * size : size);
    runs.add(new Run(text, font, width, raised ? 0.38f * size : 0));
    width += (float) font.getStringBounds(text, METRICS).getWidth();
  }

  private static Style style(char character) {
    if (SUPERSCRIPTS.indexOf(character) >= 0) {
      return Style.RAISED;
    }
    // Java claims that any font can show a format character; a PDF then fails to find its glyph.
    boolean visible = Character.getType(character) != Character.FORMAT;
    return visible && FONT.canDisplay(character) ? Style.PLAIN : Style.FOREIGN;
  }

  private static Font load() {
    try (InputStream file = fontFile()) {
      return Font.createFont(Font.TRUETYPE_FONT, file);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException(
          "cannot load a font for figures; on Linux, install the package fontconfig", e);
    }
  }
}
