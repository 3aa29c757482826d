package org.idae.internal.io.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.util.concurrent.CancellationException;
import org.idae.api.InputException;
import org.idae.internal.api.Interruption;

/** A stream that refuses to give more than a limit, and stops when its thread is interrupted. */
final class LimitedStream extends InputStream {
  private final InputStream source;
  private final String refusal;
  private long remaining;

  LimitedStream(InputStream source, long maxBytes, String refusal) {
    this.source = source;
    this.remaining = maxBytes;
    this.refusal = refusal;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    Interruption.check();
    int count;
    try {
      count = source.read(buffer, offset, length);
    } catch (ClosedByInterruptException e) {
      throw new CancellationException();
    }
    remaining -= Math.max(count, 0);
    if (remaining < 0) {
      throw new InputException(refusal);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
