package org.idae.internal.io.mask;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.idae.internal.io.mask.MaskLayout.Comb;
import org.idae.internal.io.mask.Outlines.Corner;

/**
 * A mask as closed polylines in µm, in the DXF of release 12, which the most programs read. Those
 * that ignore {@code $INSUNITS} in so old a release ask for the unit, so a note states it.
 */
final class DxfDrawing {
  private static final String METAL = "METAL";
  private static final String NOTES = "NOTES";
  private static final int MICROMETRES = 13;
  private static final int LONGEST_VALUE = 255;

  private final StringBuilder text = new StringBuilder();

  private DxfDrawing() {}

  static byte[] of(MaskLayout layout, String title) {
    DxfDrawing dxf = new DxfDrawing();
    dxf.header(layout);
    dxf.tables();
    dxf.put(0, "SECTION").put(2, "ENTITIES");
    long letters = Math.max(1, Math.max(layout.sizeX(), layout.sizeY()) / 60);
    for (Comb comb : Comb.values()) {
      Outlines.of(layout, comb).forEach(dxf::outline);
      dxf.note(
          comb.name(), layout.contact(comb).middleX(), layout.contact(comb).middleY(), letters);
    }
    dxf.note("1 unit = 1 um", 0, layout.sizeY() + letters, letters);
    if (!title.isEmpty()) {
      dxf.note(literal(title), 0, layout.sizeY() + 3 * letters, letters);
    }
    dxf.put(0, "ENDSEC").put(0, "EOF");
    return dxf.text.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private void header(MaskLayout layout) {
    put(0, "SECTION").put(2, "HEADER");
    put(9, "$ACADVER").put(1, "AC1009");
    put(9, "$DWGCODEPAGE").put(3, "ANSI_1252");
    put(9, "$INSUNITS").put(70, MICROMETRES);
    put(9, "$EXTMIN").point(0, 0);
    put(9, "$EXTMAX").point(layout.sizeX(), layout.sizeY());
    put(0, "ENDSEC");
  }

  private void tables() {
    put(0, "SECTION").put(2, "TABLES");
    put(0, "TABLE").put(2, "LTYPE").put(70, 1);
    put(0, "LTYPE")
        .put(2, "CONTINUOUS")
        .put(70, 0)
        .put(3, "Solid")
        .put(72, 65)
        .put(73, 0)
        .put(40, 0);
    put(0, "ENDTAB");
    put(0, "TABLE").put(2, "LAYER").put(70, 2);
    put(0, "LAYER").put(2, METAL).put(70, 0).put(62, 7).put(6, "CONTINUOUS");
    put(0, "LAYER").put(2, NOTES).put(70, 0).put(62, 3).put(6, "CONTINUOUS");
    put(0, "ENDTAB").put(0, "ENDSEC");
  }

  /** Group 66 says that vertices follow, and 70 that the line is closed. */
  private void outline(List<Corner> corners) {
    put(0, "POLYLINE").put(8, METAL).put(66, 1).point(0, 0).put(70, 1);
    for (Corner corner : corners) {
      put(0, "VERTEX").put(8, METAL).point(corner.x(), corner.y());
    }
    put(0, "SEQEND").put(8, METAL);
  }

  private void note(String words, long x, long y, long height) {
    put(0, "TEXT").put(8, NOTES).point(x, y).put(40, MaskLayout.micrometres(height)).put(1, words);
  }

  private DxfDrawing point(long x, long y) {
    return put(10, MaskLayout.micrometres(x)).put(20, MaskLayout.micrometres(y)).put(30, 0);
  }

  private DxfDrawing put(int group, Object value) {
    text.append(group < 10 ? "  " : " ").append(group).append("\r\n").append(value).append("\r\n");
    return this;
  }

  /** A caret, a backslash, two percent signs, and one before a bracket, all begin codes. */
  private static String literal(String title) {
    StringBuilder coded = new StringBuilder();
    for (int c : title.replaceAll("%(?=[%<])", "% ").codePoints().toArray()) {
      String next = c == '^' ? "^ " : Character.toString(c);
      if (c == '\\' || c > '~') {
        next = Character.isBmpCodePoint(c) ? String.format(Locale.ROOT, "\\U+%04X", c) : "?";
      }
      if (coded.length() + next.length() > LONGEST_VALUE - 3) {
        return coded + "...";
      }
      coded.append(next);
    }
    return coded.toString();
  }
}
