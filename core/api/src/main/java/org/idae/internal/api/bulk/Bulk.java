package org.idae.internal.api.bulk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.internal.api.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * The answers to one question for many cases, which differ from a base case in some numbers. They
 * are those of {@link Prediction#of} for each case, to the last bit.
 *
 * <p>Where the model and the backend allow it, the cases go through the question in passes of
 * {@link Lanes}. Those that leave a pass at a branch make up the next. Whatever a pass cannot do is
 * done one case at a time, which is also how every error gets its message.
 *
 * @param <T> an answer; its numbers are read with {@link #value}
 */
public final class Bulk<T> {
  /** The arrays of so many lanes stay in the processor's cache. */
  public static final int WIDEST_PASS = 1024;

  /** For fewer cases than this, a pass costs more than it saves. */
  private static final int NARROWEST_PASS = 4;

  /** A pass that answers less than one case in so many is not tried again on the others. */
  private static final int POOREST_YIELD = 8;

  private final Case base;
  private final List<Varied> columns;
  private final EllipticBackend backend;
  private final Function<Prediction, T> question;

  /** One for each pass, and one for each case that was done alone. */
  private final List<Verdict<T>> verdicts = new ArrayList<>();

  private final int[] verdictOf;
  private final int[] laneOf;
  private @Nullable Prediction previous;

  /** Entry n is the base with the first n values of the last case that was done alone. */
  private final List<Case> partial = new ArrayList<>();

  private int last;

  /**
   * The values of one key, in SI units.
   *
   * @param key what varies
   * @param values one for each case
   */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  public record Varied(String key, double[] values) {
    /** One value for so many cases, so that a refusal of it counts as theirs. */
    public static Varied constant(String key, double value, int cases) {
      double[] values = new double[cases];
      Arrays.fill(values, value);
      return new Varied(key, values);
    }
  }

  private record Verdict<T>(@Nullable T answer, @Nullable InputException fault) {}

  private Bulk(
      Case base, List<Varied> columns, EllipticBackend backend, Function<Prediction, T> question) {
    this.base = base;
    this.columns = columns;
    this.backend = backend;
    this.question = question;
    this.verdictOf = new int[columns.get(0).values.length];
    this.laneOf = new int[verdictOf.length];
    partial.add(base);
  }

  /**
   * Answers on the calling thread.
   *
   * @param columns at least one, all of one length; they are set in this order
   * @param question has no effect but its answer, since it may be asked again for a case
   */
  public static <T> Bulk<T> of(
      Case base, List<Varied> columns, EllipticBackend backend, Function<Prediction, T> question) {
    return new Bulk<>(base, columns, backend, question).answerAll();
  }

  /** The same around a solved case, whose cell serves as long as none of its values changes. */
  public static <T> Bulk<T> around(
      Prediction solved, List<Varied> columns, Function<Prediction, T> question) {
    Bulk<T> bulk = new Bulk<>(solved.input(), columns, solved.backend(), question);
    bulk.previous = solved;
    return bulk.answerAll();
  }

  /** The number of cases. */
  public int size() {
    return verdictOf.length;
  }

  /**
   * The answer for a case, which other cases may share.
   *
   * @throws InputException if the case is bad
   */
  public T answer(int index) {
    Verdict<T> verdict = verdicts.get(verdictOf[index]);
    if (verdict.fault != null) {
      throw verdict.fault;
    }
    return Objects.requireNonNull(verdict.answer);
  }

  /** What a number in the {@link #answer} for a case is in that case. */
  public double value(Real number, int index) {
    return number instanceof Lanes lanes ? lanes.at(laneOf[index]) + 0.0 : number.toDouble();
  }

  private Bulk<T> answerAll() {
    for (int first = 0; first < size(); first += WIDEST_PASS) {
      answerEach(run(first, Math.min(WIDEST_PASS, size() - first)));
    }
    return this;
  }

  private static int[] run(int first, int count) {
    int[] cases = new int[count];
    for (int i = 0; i < count; i++) {
      cases[i] = first + i;
    }
    return cases;
  }

  private void answerEach(int[] cases) {
    int[] left = cases;
    if (backend instanceof LaneBackend.Source source
        && base.model() instanceof LaneBackend.Client) {
      boolean worthwhile = true;
      while (worthwhile && left.length >= NARROWEST_PASS) {
        int before = left.length;
        left = pass(left, source.inLanes(before));
        worthwhile = (before - left.length) * POOREST_YIELD >= before;
      }
    }
    for (int index : left) {
      verdictOf[index] = verdicts.size();
      verdicts.add(alone(index));
    }
  }

  /** Answers some of the cases, and returns the others. */
  private int[] pass(int[] cases, LaneBackend lanes) {
    Interruption.check();
    try {
      Case input = base;
      for (Varied column : columns) {
        input = input.with(column.key, lanes.of(picked(column.values, cases)));
      }
      verdicts.add(new Verdict<>(question.apply(Prediction.of(input, lanes)), null));
    } catch (RuntimeException notInLanes) {
      // If it is a case's own fault, it comes again when that case is done alone.
      return cases;
    }
    return settle(cases, lanes);
  }

  private static double[] picked(double[] values, int[] cases) {
    if (cases.length == values.length) {
      return values;
    }
    double[] picked = new double[cases.length];
    for (int lane = 0; lane < cases.length; lane++) {
      picked[lane] = values[cases[lane]];
    }
    return picked;
  }

  /** Gives all the cases the last verdict, which those that are returned must have replaced. */
  private int[] settle(int[] cases, LaneBackend lanes) {
    int verdict = verdicts.size() - 1;
    int[] left = new int[cases.length];
    int count = 0;
    for (int lane = 0; lane < cases.length; lane++) {
      verdictOf[cases[lane]] = verdict;
      laneOf[cases[lane]] = lane;
      left[count] = cases[lane];
      count += lanes.holds(lane) ? 0 : 1;
    }
    return Arrays.copyOf(left, count);
  }

  /** Values that are as in the last case are not set again, so that what they fix is shared. */
  private Case caseAt(int index) {
    int n = 0;
    while (n + 1 < partial.size() && columns.get(n).values[index] == columns.get(n).values[last]) {
      n++;
    }
    partial.subList(n + 1, partial.size()).clear();
    last = index;
    for (; n < columns.size(); n++) {
      partial.add(partial.get(n).with(columns.get(n).key, columns.get(n).values[index]));
    }
    return partial.get(n);
  }

  private Verdict<T> alone(int index) {
    Interruption.check();
    try {
      Case input = caseAt(index);
      Prediction prediction =
          previous == null ? Prediction.of(input, backend) : previous.with(input);
      previous = prediction;
      return new Verdict<>(question.apply(prediction), null);
    } catch (InputException fault) {
      return new Verdict<>(null, fault);
    }
  }
}
