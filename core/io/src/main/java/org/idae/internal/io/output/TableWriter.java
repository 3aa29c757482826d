package org.idae.internal.io.output;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Streams the rows of one table. Nothing is written before the first block. */
public abstract class TableWriter {
  TableWriter() {}

  /** An empty block. Any thread may ask for one. */
  public abstract RowBlock newBlock();

  /** Writes a block of whole rows that {@link #newBlock} made. One thread calls this at a time. */
  public final void append(RowBlock block) {
    try {
      write(block);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  abstract void write(RowBlock block) throws IOException;

  abstract void finish() throws IOException;
}
