package org.idae.internal.io.mask;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.idae.internal.io.mask.MaskLayout.Comb;
import org.idae.internal.io.mask.Outlines.Corner;

/** A mask as a GDSII stream of release 6: one flat cell, in µm on a grid of 1 nm. */
final class GdsStream {
  private static final int METAL = 1;
  private static final int NOTES = 63;
  private static final int LONGEST_STRING = 512;

  // Each record's type and the type of its data, a byte each.
  private static final int HEADER = 0x0002;
  private static final int BGNLIB = 0x0102;
  private static final int LIBNAME = 0x0206;
  private static final int UNITS = 0x0305;
  private static final int ENDLIB = 0x0400;
  private static final int BGNSTR = 0x0502;
  private static final int STRNAME = 0x0606;
  private static final int ENDSTR = 0x0700;
  private static final int BOUNDARY = 0x0800;
  private static final int TEXT = 0x0C00;
  private static final int LAYER = 0x0D02;
  private static final int DATATYPE = 0x0E02;
  private static final int XY = 0x1003;
  private static final int ENDEL = 0x1100;
  private static final int TEXTTYPE = 0x1602;
  private static final int STRING = 0x1906;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  private GdsStream() {}

  static byte[] of(MaskLayout layout, String title) {
    // With a fixed date, the same mask is the same file.
    int[] dates = {2000, 1, 1, 0, 0, 0, 2000, 1, 1, 0, 0, 0};
    GdsStream gds = new GdsStream();
    gds.shorts(HEADER, 600);
    gds.shorts(BGNLIB, dates);
    gds.string(LIBNAME, "IDAE");
    gds.put(UNITS, ByteBuffer.allocate(16).putLong(real(1e-3)).putLong(real(1e-9)).array());
    gds.shorts(BGNSTR, dates);
    gds.string(STRNAME, "COMBS");
    for (Comb comb : Comb.values()) {
      Outlines.of(layout, comb).forEach(gds::boundary);
      gds.label(comb.name(), layout.contact(comb).middleX(), layout.contact(comb).middleY());
    }
    if (!title.isEmpty()) {
      gds.label(ascii(title), 0, layout.sizeY());
    }
    gds.shorts(ENDSTR);
    gds.shorts(ENDLIB);
    return gds.bytes.toByteArray();
  }

  private void boundary(List<Corner> corners) {
    shorts(BOUNDARY);
    shorts(LAYER, METAL);
    shorts(DATATYPE, 0);
    points(Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList());
    shorts(ENDEL);
  }

  private void label(String text, long x, long y) {
    shorts(TEXT);
    shorts(LAYER, NOTES);
    shorts(TEXTTYPE, 0);
    points(List.of(new Corner(x, y)));
    string(STRING, text);
    shorts(ENDEL);
  }

  private void points(List<Corner> points) {
    ByteBuffer data = ByteBuffer.allocate(8 * points.size());
    for (Corner point : points) {
      data.putInt(Math.toIntExact(point.x())).putInt(Math.toIntExact(point.y()));
    }
    put(XY, data.array());
  }

  private void shorts(int type, int... values) {
    ByteBuffer data = ByteBuffer.allocate(2 * values.length);
    Arrays.stream(values).forEach(value -> data.putShort((short) value));
    put(type, data.array());
  }

  /** A record's length is even, so an odd string ends in a zero. */
  private void string(int type, String text) {
    int length = Math.min(LONGEST_STRING, text.length() + text.length() % 2);
    put(type, Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), length));
  }

  private void put(int type, byte[] data) {
    bytes.writeBytes(
        ByteBuffer.allocate(4).putShort((short) (4 + data.length)).putShort((short) type).array());
    bytes.writeBytes(data);
  }

  /** GDSII has only ASCII. Decomposing parts a letter from its accent, and makes µ a Greek mu. */
  private static String ascii(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("(?<=.)\\p{M}", "")
        .replaceAll("\\x{3BC}", "u")
        .replaceAll("[^ -~]", "?");
  }

  /**
   * A positive number as a 56-bit fraction times a power of 16, whose exponent is stored plus 64.
   */
  private static long real(double value) {
    int exponent = Math.floorDiv(Math.getExponent(value), 4) + 1;
    return ((long) (exponent + 64) << 56) | (long) Math.scalb(value, 56 - 4 * exponent);
  }
}
