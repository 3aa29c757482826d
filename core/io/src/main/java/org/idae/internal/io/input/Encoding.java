package org.idae.internal.io.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Tells a file's encoding from its first bytes. */
final class Encoding {
  private Encoding() {}

  static Reader reader(byte[] head, InputStream stream) {
    return wide(head)
        .map(charset -> new InputStreamReader(stream, charset))
        .orElseGet(() -> new InputStreamReader(stream, new Utf8OrWindows1252()));
  }

  static String preview(byte[] head) {
    try (Reader reader = new PlainLines(reader(head, new ByteArrayInputStream(head)))) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<Charset> wide(byte[] head) {
    String mark = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
    if (mark.equals("\377\376\0\0") || mark.equals("\0\0\376\377")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (mark.startsWith("\377\376") || mark.startsWith("\376\377")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    // With no mark, UTF-16 shows in the zero high byte of every Latin character.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) * 4 <= head.length
        || Math.min(zeros[0], zeros[1]) * 40 > head.length) {
      return Optional.empty();
    }
    return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }

  /**
   * Reads each byte that is not part of a UTF-8 sequence as Windows-1252. Real Windows-1252 text
   * almost never forms such a sequence, so the choice needs no look ahead.
   */
  private static final class Utf8OrWindows1252 extends CharsetDecoder {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

    Utf8OrWindows1252() {
      super(StandardCharsets.UTF_8, 1, 1);
      // Only a sequence that the end of the file cuts short is left to be replaced.
      onMalformedInput(CodingErrorAction.REPLACE);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      CoderResult result = utf8.decode(in, out, false);
      while (result.isError()) {
        if (!out.hasRemaining()) {
          return CoderResult.OVERFLOW;
        }
        out.put(new String(new byte[] {in.get()}, WINDOWS));
        result = utf8.decode(in, out, false);
      }
      return result;
    }
  }
}
