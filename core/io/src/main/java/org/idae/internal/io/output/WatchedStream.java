package org.idae.internal.io.output;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers why a write failed. The libraries for PNG, SVG, PDF and xlsx each wrap that cause in
 * words of their own, and may swallow it.
 */
final class WatchedStream extends OutputStream {
  private final OutputStream target;
  private @Nullable IOException failure;

  WatchedStream(OutputStream target) {
    this.target = target;
  }

  /** Throws the failure of a write, if there was one. */
  void check() throws IOException {
    if (failure != null) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      target.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }
}
