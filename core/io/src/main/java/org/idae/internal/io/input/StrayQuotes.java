package org.idae.internal.io.input;

/** Notes above a table are free text, such as JSON, whose quotes do not follow the rules of CSV. */
final class StrayQuotes {
  private static final char HARMLESS = '”';

  private StrayQuotes() {}

  /**
   * The start of a file, with each quote made harmless that opens a cell and does not close it.
   * Nothing is changed from the first line that begins with a number: there it is damage.
   */
  static char[] mended(String text, char separator) {
    char[] mended = text.toCharArray();
    boolean lineStart = true;
    int at = 0;
    while (at < text.length()) {
      int first = afterBlanks(text, at, separator);
      int end = cellEnd(text, first, separator);
      if (lineStart && DecimalMark.isNumber(text.substring(first, end).replace("\"", "").strip())) {
        break;
      }
      if (text.startsWith("\"", first)) {
        int closed = quotedEnd(text, first, separator);
        mended[first] = closed < 0 ? HARMLESS : '"';
        end = closed < 0 ? end : closed;
      }
      lineStart = text.startsWith("\n", end);
      at = end + 1;
    }
    return mended;
  }

  /** Where a cell that opens with a quote ends, or −1 if it does not end with one. */
  private static int quotedEnd(String text, int open, char separator) {
    int close = text.indexOf('"', open + 1);
    while (close >= 0 && text.startsWith("\"", close + 1)) {
      close = text.indexOf('"', close + 2);
    }
    if (close < 0) {
      // The sample may end within the cell.
      return text.indexOf('\n', open) < 0 ? text.length() : -1;
    }
    int end = afterBlanks(text, close + 1, separator);
    return end == cellEnd(text, end, separator) ? end : -1;
  }

  private static int cellEnd(String text, int from, char separator) {
    int at = from;
    while (at < text.length() && text.charAt(at) != separator && text.charAt(at) != '\n') {
      at++;
    }
    return at;
  }

  private static int afterBlanks(String text, int from, char separator) {
    int at = from;
    while (at < text.length()
        && text.charAt(at) != separator
        && " \t".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
