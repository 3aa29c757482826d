package org.idae.internal.workbench.sampling;

import java.util.function.LongConsumer;
import org.idae.internal.io.output.RowBlock;
import org.idae.internal.io.output.TableWriter;

/** Writes rows that must be made one after another, a block at a time. */
public final class BlockedRows {
  private static final int BLOCK_ROWS = 4096;

  private final TableWriter writer;
  private final LongConsumer progress;
  private RowBlock block;
  private int rows;

  /** Takes the table, and what counts the rows that are done. */
  public BlockedRows(TableWriter writer, LongConsumer progress) {
    this.writer = writer;
    this.progress = progress;
    this.block = writer.newBlock();
  }

  /** Where the cells of the next row go. */
  public RowBlock next() {
    if (rows == BLOCK_ROWS) {
      flush();
    }
    rows++;
    return block;
  }

  /** Writes the rows so far. */
  public void flush() {
    writer.append(block);
    progress.accept(rows);
    block = writer.newBlock();
    rows = 0;
  }
}
