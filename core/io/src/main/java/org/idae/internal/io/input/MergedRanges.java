package org.idae.internal.io.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** Gives each cell of a merged range the value of its first, the only one that a sheet stores. */
final class MergedRanges {
  private final Deque<CellRangeAddress> ahead = new ArrayDeque<>();
  private final List<Filling> open = new ArrayList<>();

  /** Takes ranges such as {@code B2:B3}. */
  MergedRanges(List<String> ranges) {
    ranges.stream()
        .map(CellRangeAddress::valueOf)
        .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
        .forEach(ahead::add);
  }

  /** Fills a row, counted from 0. Rows must come in order. */
  void fill(int row, List<SheetCell> cells) {
    open.removeIf(filling -> filling.range.getLastRow() < row);
    while (!ahead.isEmpty() && ahead.peek().getFirstRow() <= row) {
      CellRangeAddress range = ahead.remove();
      if (range.getFirstRow() == row
          && range.getFirstColumn() < cells.size()
          && !isTitle(range, cells)) {
        open.add(new Filling(range, cells.get(range.getFirstColumn())));
      }
    }
    for (Filling filling : open) {
      while (cells.size() <= filling.range.getLastColumn()) {
        cells.add(SheetCell.BLANK);
      }
      for (int i = filling.range.getFirstColumn(); i <= filling.range.getLastColumn(); i++) {
        cells.set(i, filling.value);
      }
    }
  }

  /** Words that have a row to themselves are one title or note, however many columns they span. */
  private static boolean isTitle(CellRangeAddress range, List<SheetCell> cells) {
    return range.getLastColumn() > range.getFirstColumn()
        && !cells.get(range.getFirstColumn()).stored().matches("[-+.]?\\d.*")
        && cells.stream().filter(cell -> !cell.stored().isBlank()).count() == 1;
  }

  private record Filling(CellRangeAddress range, SheetCell value) {}
}
