package org.idae.internal.workbench.field;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.idae.api.elliptic.Real;
import org.idae.internal.io.output.RowBlock;
import org.idae.internal.io.output.TableWriter;
import org.idae.internal.studies.sweep.Pipeline;
import org.idae.internal.workbench.sampling.Steps;

/** Computes and encodes a grid of doubles on every core, in tiles that keep the memory bounded. */
final class GridStream {
  /** The points in all the tiles that are in flight, two to a core; each takes some 200 bytes. */
  private static final int POINTS_IN_FLIGHT = 250_000;

  /** A double holds this many digits of a typed length. */
  private static final int DIGITS = 15;

  private final Concentrations field;

  private final Steps across;
  private final Steps up;
  private final int tileColumns;
  private final int tileRows;

  /** Every x, if a tile spans whole rows. */
  private final double[] firstColumns;

  GridStream(Concentrations field, GridSize size, Real top) {
    this.field = field;

    across =
        new Steps(
            BigDecimal.ZERO, field.profile().section().width().toDecimal(DIGITS), size.columns());
    up = new Steps(BigDecimal.ZERO, top.toDecimal(DIGITS), size.rows());
    int points = POINTS_IN_FLIGHT / (2 * Runtime.getRuntime().availableProcessors() + 1);
    tileColumns = Math.min(size.columns(), points);
    tileRows = points / tileColumns;
    firstColumns = across.doubles(0, tileColumns);
  }

  void writeTo(TableWriter writer, LongConsumer progress) {
    long perRow = (across.count() - 1) / tileColumns + 1;
    AtomicLong next = new AtomicLong();
    Pipeline.Source<RowBlock> tiles =
        unused -> {
          long tile = next.getAndIncrement();
          long row = tile / perRow * tileRows;
          return row >= up.count()
              ? Optional.empty()
              : Optional.of(
                  () -> fill(writer.newBlock(), tile % perRow * tileColumns, row, progress));
        };
    new Pipeline().run(tiles, writer::append);
  }

  private RowBlock fill(RowBlock block, long column, long row, LongConsumer progress) {
    double[] x =
        column == 0
            ? firstColumns
            : across.doubles(column, (int) Math.min(tileColumns, across.count() - column));
    double[] z = up.doubles(row, (int) Math.min(tileRows, up.count() - row));
    double[][][] grids = field.profile().grids(x, z);
    for (int j = 0; j < z.length; j++) {
      for (int i = 0; i < x.length; i++) {
        block.number(x[i]).number(z[j]);
        for (double[][] grid : grids) {
          block.number(grid[j][i]);
        }
      }
    }
    progress.accept((long) x.length * z.length);
    return block;
  }
}
