package org.idae.internal.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Text that grows as the bytes that will be written, which spares a StringBuilder's copies. */
final class Utf8Text {
  private byte[] bytes;
  private int length;

  Utf8Text(int usualLength) {
    this.bytes = new byte[usualLength + usualLength / 16 + 64];
  }

  int length() {
    return length;
  }

  /** Adds an ASCII character. */
  void append(char ascii) {
    reserve(1);
    bytes[length++] = (byte) ascii;
  }

  @SuppressWarnings("deprecation") // It takes the low byte of each character, which suits ASCII.
  void appendAscii(String ascii) {
    reserve(ascii.length());
    ascii.getBytes(0, ascii.length(), bytes, length);
    length += ascii.length();
  }

  void append(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, length, encoded.length);
    length += encoded.length;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
  }

  private void reserve(int more) {
    if (more > bytes.length - length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, Math.addExact(length, more)));
    }
  }
}
