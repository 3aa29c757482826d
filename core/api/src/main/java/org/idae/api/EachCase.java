package org.idae.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.internal.api.bulk.Bulk;

/** Checks the arrays of {@link Idae#predictEach}, and works through them in bounded memory. */
final class EachCase {
  private static final int BLOCK = Bulk.WIDEST_PASS;

  private EachCase() {}

  static double[] values(
      Case base,
      Map<String, double[]> varied,
      EllipticBackend backend,
      Function<Prediction, Real> result) {
    varied.keySet().forEach(base::parameter); // It refuses an unknown key.
    // Shorthands come first, because setting one clears what it stands for.
    List<Bulk.Varied> columns =
        varied.entrySet().stream()
            .map(entry -> new Bulk.Varied(entry.getKey(), entry.getValue()))
            .sorted(
                Comparator.comparing(each -> base.parameter(each.key()).shorthand().isPresent()))
            .toList();
    double[] values = new double[commonLength(columns)];
    for (int first = 0; first < values.length; first += BLOCK) {
      int from = first;
      int to = from + Math.min(BLOCK, values.length - from);
      List<Bulk.Varied> block =
          columns.stream()
              .map(each -> new Bulk.Varied(each.key(), Arrays.copyOfRange(each.values(), from, to)))
              .toList();
      copy(Bulk.of(base, block, backend, result), values, from);
    }
    return values;
  }

  private static void copy(Bulk<Real> block, double[] values, int first) {
    for (int i = 0; i < block.size(); i++) {
      try {
        values[first + i] = block.value(block.answer(i), i);
      } catch (InputException fault) {
        String reason = fault.reason() + " (at index " + (first + i) + ")";
        throw fault
            .key()
            .map(key -> new InputException(key, reason))
            .orElseGet(() -> new InputException(reason));
      }
      if (Double.isNaN(values[first + i])) {
        throw new ArithmeticException("the result at index " + (first + i) + " is not a number");
      }
    }
  }

  private static int commonLength(List<Bulk.Varied> columns) {
    if (columns.isEmpty()) {
      throw new InputException("no key varies; give at least one, or use predict");
    }
    Bulk.Varied first = columns.get(0);
    for (Bulk.Varied column : columns) {
      if (column.values().length != first.values().length) {
        throw new InputException(
            column.key(),
            "has %s values, but %s has %s; give each key one for every case"
                .formatted(column.values().length, first.key(), first.values().length));
      }
    }
    return first.values().length;
  }
}
