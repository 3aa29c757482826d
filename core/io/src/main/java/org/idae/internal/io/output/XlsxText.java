package org.idae.internal.io.output;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as a workbook stores it: {@code _x0041_} stands for A (ECMA-376, type ST_Xstring). */
public final class XlsxText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** What XML cannot hold, and an underscore that would start an escape. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}[_\\x00-\\x1F])");

  private XlsxText() {}

  /** The text that a stored string shows. */
  public static String decode(String stored) {
    return stored.contains("_x")
        ? ESCAPE
            .matcher(stored)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : stored;
  }

  static String encode(String text) {
    return UNSAFE
        .matcher(text)
        .replaceAll(unsafe -> "_x%04X_".formatted((int) unsafe.group().charAt(0)));
  }
}
