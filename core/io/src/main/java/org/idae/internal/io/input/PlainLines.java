package org.idae.internal.io.input;

import java.io.IOException;
import java.io.Reader;

/** Turns every line end into a line feed, and drops byte-order marks and DOS's end-of-file mark. */
final class PlainLines extends Reader {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char END_OF_FILE = 0x1A;

  private final Reader source;
  private boolean afterReturn;

  PlainLines(Reader source) {
    this.source = source;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int kept = 0;
    while (kept == 0 && length > 0) {
      int count = source.read(buffer, offset, length);
      if (count < 0) {
        return -1;
      }
      for (int i = offset; i < offset + count; i++) {
        char c = buffer[i];
        if (c != BYTE_ORDER_MARK && c != END_OF_FILE && !(afterReturn && c == '\n')) {
          buffer[offset + kept++] = c == '\r' ? '\n' : c;
        }
        afterReturn = c == '\r';
      }
    }
    return kept;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
