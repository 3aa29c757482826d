package org.idae.internal.io.mask;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.idae.internal.io.mask.MaskLayout.Comb;
import org.idae.internal.io.mask.MaskLayout.Patch;

/**
 * A mask as an SVG page for people: all of it to scale, beside a sketch that carries each size. The
 * sketch is not to scale, since a gap and a pad differ a thousandfold.
 */
final class DimensionedDrawing {
  private static final int LINE = 22;

  /** Up to 90 characters, broken at a space if there is one. */
  private static final Pattern TITLE_LINE = Pattern.compile("\\S.{0,89}(?=\\s|$)|\\S{90}");

  /** The room for the view to scale, and where the sketch begins, in units of the page. */
  private static final double ROOM_X = 340;

  private static final double ROOM_Y = 500;
  private static final double SKETCH_X = 580;
  private static final double BOTTOM = 550;

  private final StringBuilder svg = new StringBuilder();
  private final MaskLayout mask;

  private DimensionedDrawing(MaskLayout mask) {
    this.mask = mask;
  }

  static byte[] of(MaskLayout layout, String title) {
    return new DimensionedDrawing(layout).page(title).getBytes(StandardCharsets.UTF_8);
  }

  private String page(String title) {
    List<String> heading = TITLE_LINE.matcher(title).results().map(MatchResult::group).toList();
    int top = 16 + LINE * heading.size();
    add("<?xml version='1.0' encoding='UTF-8'?>");
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='1000' height='%1$d' viewBox='0 0 1000 %1$d' font-family='sans-serif' font-size='13'>",
        top + 650);
    add("<title>%s</title>", escaped(title.isEmpty() ? "Mask" : title));
    add("<rect width='100%%' height='100%%' fill='white'/>");
    for (int i = 0; i < heading.size(); i++) {
      add(
          "<text x='30' y='%d' font-size='16'>%s</text>",
          8 + LINE * (i + 1), escaped(heading.get(i)));
    }
    add("<g transform='translate(0 %d)'>", top);
    whole();
    sketch();
    words(
        30,
        615,
        "start",
        "%s. Sizes are as drawn, before etch bias. The smallest feature is %s."
            .formatted(
                mask.pairs() == 1 ? "1 pair of bands" : mask.pairs() + " pairs of bands",
                MaskLayout.text(mask.smallestFeature())));
    words(
        30,
        635,
        "start",
        "Coloured areas are metal, all in one layer: comb A in blue, comb B in orange.");
    add("</g>");
    add("</svg>");
    return svg.toString();
  }

  private void whole() {
    double scale = Math.min(ROOM_X / mask.sizeX(), ROOM_Y / mask.sizeY());
    double width = scale * mask.sizeX();
    double height = scale * mask.sizeY();
    double left = 110 + (ROOM_X - width) / 2;
    double bottom = BOTTOM - (ROOM_Y - height) / 2;
    words(110 + ROOM_X / 2, 22, "middle", "The whole mask, to scale");
    add(
        "<g id='mask' transform='translate(%.2f %.2f) scale(%3$.6e -%3$.6e)'>",
        left, bottom, 1000 * scale);
    combs(mask, MaskLayout::micrometres);
    add("</g>");
    across(left, left + width, bottom, bottom + 20, MaskLayout.text(mask.sizeX()));
    along(bottom - height, bottom, left, left - 20, MaskLayout.text(mask.sizeY()));
  }

  /** The same construction with sizes that leave room for the labels, in units of the page. */
  private void sketch() {
    long pad = mask.pad() == 0 ? 0 : 56;
    MaskLayout shown =
        new MaskLayout(
            mask.widthA() > mask.widthB() ? 36 : 26,
            mask.widthB() > mask.widthA() ? 36 : 26,
            24,
            220,
            Math.min(2, mask.pairs()),
            26,
            24,
            pad,
            mask.padDistance() == 0 ? 0 : 34);
    words(780, 22, "middle", mask.pairs() > 2 ? "Two of the pairs, not to scale" : "Not to scale");
    add("<g transform='translate(%.2f %.2f) scale(1 -1)'>", SKETCH_X, BOTTOM);
    combs(shown, Long::toString);
    add("</g>");
    Patch array = shown.array();
    Patch bus = shown.bus(Comb.A);
    Patch a = shown.band(Comb.A, shown.pairs() - 1);
    Patch b = shown.band(Comb.B, shown.pairs() - 1);
    double beside = SKETCH_X + array.right() + 24;
    side(
        array.bottom(),
        array.top(),
        array.left(),
        SKETCH_X - 24,
        "overlap " + MaskLayout.text(mask.overlap()));
    side(bus.top(), b.bottom(), b.right(), beside, "tip gap " + MaskLayout.text(mask.tipGap()));
    side(
        bus.bottom(),
        bus.top(),
        bus.right(),
        beside,
        "bus bar " + MaskLayout.text(mask.busWidth()));
    called(
        a.left(), a.right(), array.top() - 50, beside, "width A " + MaskLayout.text(mask.widthA()));
    called(a.right(), b.left(), array.top() - 90, beside, "gap " + MaskLayout.text(mask.gap()));
    called(
        b.left(),
        b.right(),
        array.top() - 130,
        beside,
        "width B " + MaskLayout.text(mask.widthB()));
    if (pad > 0) {
      Patch contact = shown.contact(Comb.A);
      side(0, pad, contact.right(), beside, "pad " + MaskLayout.text(mask.pad()) + ", square");
      if (mask.padDistance() > 0) {
        side(
            pad,
            bus.bottom(),
            contact.right(),
            beside,
            "pad distance " + MaskLayout.text(mask.padDistance()));
      }
    }
    across(
        SKETCH_X + array.left(),
        SKETCH_X + array.right(),
        BOTTOM - bus.bottom(),
        BOTTOM + 20,
        "all bands " + MaskLayout.text(mask.span()));
    for (Comb comb : Comb.values()) {
      Patch contact = shown.contact(comb);
      words(SKETCH_X + contact.middleX(), BOTTOM - contact.middleY() + 5, "middle", comb.name());
    }
  }

  private void combs(MaskLayout layout, LongFunction<String> number) {
    for (Comb comb : Comb.values()) {
      // One path, so that no seam shows between rectangles that touch.
      svg.append(
          "<path class='comb-"
              + comb
              + "' fill='"
              + (comb == Comb.A ? "#56B4E9" : "#E69F00")
              + "' d='");
      for (Patch patch : layout.metal(comb)) {
        svg.append('M')
            .append(number.apply(patch.left()))
            .append(' ')
            .append(number.apply(patch.bottom()));
        svg.append('H')
            .append(number.apply(patch.right()))
            .append('V')
            .append(number.apply(patch.top()));
        svg.append('H').append(number.apply(patch.left())).append("Z\n");
      }
      add("'/>");
    }
  }

  /** A size along the bands of the sketch. */
  private void side(long low, long high, long edge, double x, String label) {
    along(BOTTOM - high, BOTTOM - low, SKETCH_X + edge, x, label);
  }

  /** A size across the bands of the sketch, with a dotted line out to its label. */
  private void called(long left, long right, long level, double x, String label) {
    double y = BOTTOM - level;
    measure(SKETCH_X + left, y, SKETCH_X + right, y);
    add(
        "<path d='M%.2f %.2fH%.2f' stroke='black' stroke-width='0.6' stroke-dasharray='2 3'/>",
        SKETCH_X + right, y, x + 4);
    words(x + 8, y + 4, "start", label);
  }

  private void across(double left, double right, double edge, double y, String label) {
    add(
        "<path d='M%1$.2f %3$.2fV%4$.2fM%2$.2f %3$.2fV%4$.2f' stroke='gray' stroke-width='0.6'/>",
        left, right, edge, y + 4);
    measure(left, y, right, y);
    words((left + right) / 2, y + 17, "middle", label);
  }

  /** A label on the left stands upright, where it needs no width. */
  private void along(double top, double bottom, double edge, double x, String label) {
    add(
        "<path d='M%3$.2f %1$.2fH%4$.2fM%3$.2f %2$.2fH%4$.2f' stroke='gray' stroke-width='0.6'/>",
        top, bottom, edge, x);
    measure(x, top, x, bottom);
    double middle = (top + bottom) / 2;
    if (x < edge) {
      add(
          "<text transform='translate(%.2f %.2f) rotate(-90)' text-anchor='middle'>%s</text>",
          x - 8, middle, escaped(label));
    } else {
      words(x + 8, middle + 4, "start", label);
    }
  }

  /** A line with a slanted tick at each end. */
  private void measure(double x1, double y1, double x2, double y2) {
    add(
        "<path d='M%1$.2f %2$.2fL%3$.2f %4$.2fm-3 3l6 -6M%1$.2f %2$.2fm-3 3l6 -6' stroke='black' fill='none'/>",
        x1, y1, x2, y2);
  }

  private void words(double x, double y, String anchor, String text) {
    add("<text x='%.2f' y='%.2f' text-anchor='%s'>%s</text>", x, y, anchor, escaped(text));
  }

  private void add(String element, Object... values) {
    svg.append(String.format(Locale.ROOT, element, values)).append('\n');
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
