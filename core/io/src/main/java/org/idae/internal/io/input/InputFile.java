package org.idae.internal.io.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.idae.api.InputException;

/** An open file or pipe whose first bytes can be examined before it is read, once. */
public final class InputFile implements AutoCloseable {
  /** The limit for an instrument file or a case table, also once it is unpacked. */
  public static final long TABLE_LIMIT = 256L << 20;

  private static final int HEAD_BYTES = 8192;
  private static final String ZIP = "PK\3\4";
  private static final Map<String, String> SIGNATURES =
      Map.ofEntries(
          Map.entry(ZIP, "a workbook or a zip archive"),
          Map.entry("%PDF-", "a PDF document"),
          Map.entry("\211PNG", "an image"),
          Map.entry("\37\213", "a gzip archive"),
          Map.entry("\320\317\21\340", "an old or password-protected Office file"));

  private final Path path;
  private final long maxBytes;
  private final InputStream stream;
  private final byte[] head;

  private InputFile(Path path, long maxBytes, InputStream stream, byte[] head) {
    this.path = path;
    this.maxBytes = maxBytes;
    this.stream = stream;
    this.head = head;
  }

  /**
   * Opens a file or a pipe.
   *
   * @throws InputException if it is missing, unreadable, empty or over the limit
   */
  public static InputFile open(Path path, long maxBytes) {
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": is a folder; name a file in it");
    }
    String tooLarge = path + ": is larger than the limit of " + size(maxBytes);
    try {
      if (Files.size(path) > maxBytes) {
        throw new InputException(tooLarge);
      }
      PushbackInputStream stream =
          new PushbackInputStream(
              new LimitedStream(Files.newInputStream(path), maxBytes, tooLarge), HEAD_BYTES);
      try {
        byte[] head = stream.readNBytes(HEAD_BYTES);
        if (head.length == 0) {
          throw new InputException(path + ": is empty");
        }
        stream.unread(head);
        return new InputFile(path, maxBytes, stream, head);
      } catch (IOException | InputException e) {
        stream.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** The fault to report when reading fails. */
  public static InputException unreadable(Path path, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new InputException(path + ": no such file; check its name and folder");
    }
    if (cause instanceof AccessDeniedException) {
      return new InputException(path + ": you have no permission to read it");
    }
    String reason = String.valueOf(cause.getMessage()).replace(path + ": ", "");
    return new InputException(path + ": cannot be read: " + reason);
  }

  /** A size in the unit in which limits are stated. */
  static String size(long bytes) {
    return bytes % (1 << 20) == 0 ? (bytes >> 20) + " MB" : bytes + " bytes";
  }

  /** The path, as the user gave it. */
  public Path path() {
    return path;
  }

  /** The first few thousand bytes as text, by which to recognise a format. */
  public String head() {
    return Encoding.preview(head);
  }

  /** Whether this is a zip archive, as an xlsx workbook is. */
  public boolean isZip() {
    return startsWith(ZIP);
  }

  /** What the file is, if it is not text: "a PDF document", or at least "a binary file". */
  public Optional<String> binaryKind() {
    for (Map.Entry<String, String> signature : SIGNATURES.entrySet()) {
      if (startsWith(signature.getKey())) {
        return Optional.of(signature.getValue());
      }
    }
    // Some instruments put a few control characters in their text; random bytes have 10 %.
    String text = head();
    long controls = text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return controls * 25 > text.length() ? Optional.of("a binary file") : Optional.empty();
  }

  /**
   * The text. Closing the reader closes this file.
   *
   * @throws InputException if the file is binary
   */
  public BufferedReader text() {
    Optional<String> kind = binaryKind();
    if (kind.isPresent()) {
      close();
      throw new InputException(path + ": is " + kind.get() + ", not text; save it as plain text");
    }
    return new BufferedReader(new PlainLines(Encoding.reader(head, stream)), 1 << 16);
  }

  /** The bytes, for a binary format. */
  public InputStream bytes() {
    return stream;
  }

  long maxBytes() {
    return maxBytes;
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private boolean startsWith(String signature) {
    return new String(head, 0, Math.min(head.length, 8), StandardCharsets.ISO_8859_1)
        .startsWith(signature);
  }
}
