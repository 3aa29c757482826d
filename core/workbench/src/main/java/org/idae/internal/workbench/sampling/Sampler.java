package org.idae.internal.workbench.sampling;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.RowBlock;
import org.idae.internal.io.output.Table;
import org.idae.internal.studies.sweep.Pipeline;
import org.idae.internal.workbench.Precision;

/**
 * A case that is solved once for each working precision, and then asked for many rows.
 *
 * @param <T> what is kept of each solution
 */
public final class Sampler<T> {
  /** The numbers of one row, from a solution at some working precision. */
  public interface Row<T> {
    /** Computes them with numbers of the given backend. */
    List<Real> values(T solved, EllipticBackend backend, long index);
  }

  private record Solved<T>(T value, Prediction prediction) {}

  private final Precision precision;
  private final Function<EllipticBackend, Solved<T>> solver;
  private final Map<BigDecimal, Solved<T>> byEpsilon = new ConcurrentHashMap<>();
  private final Solved<T> first;

  /** Solves the case at once, so that bad input shows before any row is written. */
  public Sampler(Case input, Precision precision, Function<Prediction, T> keep) {
    this.precision = precision.forCase(input);
    this.solver =
        backend -> {
          Prediction prediction = Prediction.of(input, backend);
          return new Solved<>(keep.apply(prediction), prediction);
        };
    this.first = solve(this.precision.backend());
  }

  /** The solution at the first working precision. */
  public T first() {
    return first.value;
  }

  /** The prediction at the first working precision. */
  public Prediction prediction() {
    return first.prediction;
  }

  /** The digits to print, or 0 for doubles. */
  public int digits() {
    return precision.digits();
  }

  /** A table with a column for each number of a row. */
  public Table table(List<Column> columns, long count, Row<T> row, LongConsumer progress) {
    return table(columns, count, row, (block, values) -> values.forEach(block::number), progress);
  }

  /** A table whose rows are computed on every core as it is written, with every digit right. */
  public Table table(
      List<Column> columns,
      long count,
      Row<T> row,
      BiConsumer<RowBlock, List<Real>> print,
      LongConsumer progress) {
    return new Table(
        columns,
        digits(),
        writer -> {
          AtomicLong next = new AtomicLong();
          Pipeline.Source<RowBlock> blocks =
              size -> {
                long from = next.getAndAdd(size);
                long to = Math.min(count, from + size);
                if (from >= count) {
                  return Optional.empty();
                }
                return Optional.of(
                    () -> {
                      RowBlock block = writer.newBlock();
                      LongStream.range(from, to).forEach(i -> print.accept(block, settled(row, i)));
                      progress.accept(to - from);
                      return block;
                    });
              };
          new Pipeline().run(blocks, writer::append);
        });
  }

  private List<Real> settled(Row<T> row, long index) {
    return precision.evaluate(
        backend -> {
          Solved<T> solved = backend.equals(prediction().backend()) ? first : solve(backend);
          return row.values(solved.value, solved.prediction.backend(), index);
        });
  }

  private Solved<T> solve(EllipticBackend backend) {
    return byEpsilon.computeIfAbsent(
        backend.epsilon().toDecimal(3), unused -> solver.apply(backend));
  }
}
