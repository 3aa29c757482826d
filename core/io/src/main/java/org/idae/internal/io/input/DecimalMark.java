package org.idae.internal.io.input;

import java.util.regex.Pattern;

/**
 * The mark that a table mostly uses. It matters only for a number like 1,234 or 1.234, in which the
 * other mark may separate thousands.
 */
enum DecimalMark {
  POINT(','),
  COMMA('.');

  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final int EXPONENT_DIGITS = 4;

  private final char other;

  DecimalMark(char other) {
    this.other = other;
  }

  /** The mark of most cells that can be read in one way only; the point if there are none. */
  static DecimalMark of(Iterable<String> cells) {
    int commasOverPoints = 0;
    for (String cell : cells) {
      if (isNumber(cell) && !GROUPED.matcher(cell).matches()) {
        commasOverPoints += cell.indexOf(',') >= 0 ? 1 : cell.indexOf('.') >= 0 ? -1 : 0;
      }
    }
    return commasOverPoints > 0 ? COMMA : POINT;
  }

  boolean isAmbiguous(String number) {
    return number.indexOf(other) >= 0 && GROUPED.matcher(number).matches();
  }

  /** Scans by hand: a regular expression here would take most of the time of reading a file. */
  static boolean isNumber(String text) {
    int start = afterSign(text, 0);
    int at = afterDigits(text, start);
    int digits = at - start;
    if (isOneOf(text, at, ".,")) {
      int fraction = at + 1;
      at = afterDigits(text, fraction);
      digits += at - fraction;
    }
    if (isOneOf(text, at, "eE")) {
      int exponent = afterSign(text, at + 1);
      at = afterDigits(text, exponent);
      if (at == exponent || at - exponent > EXPONENT_DIGITS) {
        return false;
      }
    }
    return digits > 0 && at == text.length();
  }

  private static int afterSign(String text, int at) {
    return isOneOf(text, at, "-+−") ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static boolean isOneOf(String text, int at, String characters) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }
}
