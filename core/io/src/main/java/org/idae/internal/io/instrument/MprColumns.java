package org.idae.internal.io.instrument;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The layout of a row of a BioLogic .mpr file, which gives only the ids of its columns. The widths
 * of the ids are as the projects galvani and yadg found them.
 */
final class MprColumns {
  private static final Set<Integer> FLAGS = ids("1-3 21 31 65");
  private static final Map<Integer, Set<Integer>> BY_WIDTH =
      Map.of(
          1, ids("509"),
          2, ids("39 131 295"),
          4,
              ids(
                  "5 6 8 9 16 17 19 20 26 27 32-38 69 70 75-78 96 98-101 163 168 169 172-174 178"
                      + " 179 185 212 213 217 218 220 221 223 224 230-242 271 272 301 302 326 331"
                      + " 332 361 362 391 392 422-426 430-435 441 462 468 469 471 473-481 486-497"
                      + " 503 505"),
          8, ids("4 7 11 13 23 24 74 123-126 182 211 379 438 467"));

  /** Harmonics of four bytes in some files, charges and times of eight in others. */
  private static final Set<Integer> OF_EITHER_WIDTH = ids("498-502");

  private final Map<Integer, Integer> offsets = new HashMap<>();
  private int width;

  private MprColumns(int[] ids, int doubtfulWidth) {
    boolean flagged = false;
    for (int id : ids) {
      offsets.putIfAbsent(id, width);
      if (FLAGS.contains(id)) {
        // All flags share the byte at the place of the first.
        width += flagged ? 0 : 1;
        flagged = true;
      } else {
        width += widthOf(id).orElse(doubtfulWidth);
      }
    }
  }

  /** The ids whose width is not known. */
  static List<Integer> unknown(int[] ids) {
    return IntStream.of(ids)
        .filter(id -> !FLAGS.contains(id) && !OF_EITHER_WIDTH.contains(id) && widthOf(id).isEmpty())
        .boxed()
        .toList();
  }

  /** The layout of known ids with which the rows fill their bytes exactly, if there is one. */
  static Optional<MprColumns> filling(int[] ids, long rows, long bytes) {
    return Stream.of(new MprColumns(ids, Float.BYTES), new MprColumns(ids, Double.BYTES))
        .filter(columns -> columns.width > 0 && columns.width * rows == bytes)
        .findFirst();
  }

  /** The bytes of a row. */
  int width() {
    return width;
  }

  /** What reads from a row the first of some floating-point columns that the file has. */
  Optional<ToDoubleFunction<ByteBuffer>> reader(int... ids) {
    for (int id : ids) {
      Integer offset = offsets.get(id);
      if (offset != null) {
        boolean wide = widthOf(id).equals(Optional.of(Double.BYTES));
        return Optional.of(row -> wide ? row.getDouble(offset) : row.getFloat(offset));
      }
    }
    return Optional.empty();
  }

  private static Optional<Integer> widthOf(int id) {
    return BY_WIDTH.entrySet().stream()
        .filter(entry -> entry.getValue().contains(id))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Set<Integer> ids(String ranges) {
    return Stream.of(ranges.split(" "))
        .map(range -> range.split("-", 2))
        .flatMap(
            ends ->
                IntStream.rangeClosed(
                        Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                    .boxed())
        .collect(Collectors.toUnmodifiableSet());
  }
}
