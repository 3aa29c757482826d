package org.idae.internal.workbench.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.internal.studies.sweep.Grid;
import org.idae.internal.studies.sweep.Range;

/** The cases of a grid. */
record GridSource(Grid grid) implements CaseSource {
  private static final int MOST_PROBES = 10_007;

  @Override
  public List<InputColumn> inputs() {
    return grid.ranges().stream().map(range -> InputColumn.of(range.parameter())).toList();
  }

  @Override
  public long size() {
    return grid.size();
  }

  @Override
  public void offerTo(ResultCensus survey) {
    for (long position : grid.landmarks()) {
      offer(position, survey);
    }
    // The good cases may lie between landmarks that fail on either side of them.
    long stride = grid.size() / MOST_PROBES + 1;
    for (long position = 0; position < grid.size() && survey.isUndecided(); position += stride) {
      offer(position, survey);
    }
  }

  private void offer(long position, ResultCensus survey) {
    Point point = new Point(position);
    survey.offer(point.values().stream().map(value -> value == 0).toList(), point);
  }

  @Override
  public Pass open() {
    return new Pass() {
      private long position;

      @Override
      public Block next(int cases) {
        int size = (int) Math.min(cases, grid.size() - position);
        Point first = new Point(position);
        position += size;
        return new Block(size, first);
      }
    };
  }

  @Override
  public Optional<Grid> bulkGrid() {
    return Optional.of(grid).filter(Grid::isInDoubles);
  }

  @Override
  public boolean listsEveryFault() {
    return false;
  }

  @Override
  public Sketch sketch() {
    return new GridSketch(grid);
  }

  /** A point that moves on through the grid each time it is asked for. */
  private final class Point implements Entry, Supplier<Entry> {
    private final Grid.Cursor cursor;
    private boolean started;

    Point(long position) {
      this.cursor = grid.cursor(position);
    }

    @Override
    public Entry get() {
      if (started) {
        cursor.advance();
      }
      started = true;
      return this;
    }

    @Override
    public Case input() {
      return cursor.get();
    }

    @Override
    public String text(int column) {
      Range range = grid.ranges().get(column);
      return range.parameter().dimension().format(cursor.value(column), 10);
    }

    @Override
    public String place() {
      return IntStream.range(0, grid.ranges().size())
          .mapToObj(r -> grid.ranges().get(r).parameter().key() + " = " + text(r))
          .collect(Collectors.joining(", ", "at ", ""));
    }

    List<Double> values() {
      return IntStream.range(0, grid.ranges().size()).mapToObj(cursor::value).toList();
    }
  }
}
