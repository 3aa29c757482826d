package org.idae.internal.studies.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.units.Dimension;

/**
 * The best design among those that settle in time. A lower roof always hastens a cell. Narrower
 * bands do with no external counter electrode, but with one the densest current settles first, so
 * the widths are tried in both directions.
 */
final class SettlingLimit {
  /** A size is found to this share, which is about as well as a settling time is known. */
  private static final double FINENESS = 3e-3;

  /** The ratio of the widths that are tried, and how many are in each direction. */
  private static final double STRIDE = 1.3;

  private static final int STRIDES = 20;

  /** The heights at which other widths are tried, between the one that needs none and the limit. */
  private static final int HEIGHTS = 4;

  /** The search for a height runs between these multiples of the gap. */
  private static final double LOWEST = 0.01;

  private static final double TALLEST = 1e4;

  private final Case input;
  private final EllipticBackend backend;
  private final Limits.Settling wanted;
  private double fastest = Double.POSITIVE_INFINITY;

  SettlingLimit(Case input, Limits.Settling wanted, EllipticBackend backend) {
    this.input = input;
    this.wanted = wanted;
    this.backend = backend;
  }

  /**
   * The design.
   *
   * @throws InputException if none settles in time
   */
  Design design(Limits limits) {
    Design free = Designer.ignoringTime(input, limits, backend);
    if (settles(free)) {
      return free;
    }
    Design best =
        (limits.maxHeight().isPresent() ? underBestRoof(limits) : withOtherWidths(limits))
            .orElseThrow(
                () ->
                    new InputException(
                        Limits.MAX_SETTLING_TIME.key(),
                        "cannot be met: the fastest design takes about %s; allow longer, a narrower gap, or a lower cell with `max-height`"
                            .formatted(Dimension.TIME.format(fastest, 2))));
    List<String> binding = new ArrayList<>(best.binding());
    if (!best.limits().maxHeight().equals(limits.maxHeight())) {
      binding.remove(Limits.MAX_HEIGHT.key());
    }
    if (best.limits().minWidth().compareTo(limits.minWidth()) != 0) {
      binding.remove(Limits.MIN_WIDTH.key());
    }
    binding.add(Limits.MAX_SETTLING_TIME.key());
    return best.with(best.limits().withMinWidth(limits.minWidth()), binding);
  }

  private Optional<Design> underBestRoof(Limits limits) {
    double gap = limits.minGap().doubleValue();
    Case tallest = input.with(Combs.HEIGHT, limits.maxHeight().orElseThrow());
    double top = Math.min(tallest.quantity(Combs.HEIGHT).orElseThrow().value(), TALLEST * gap);
    double low =
        nearest(
            Math.min(top, LOWEST * gap),
            top,
            height -> settles(Designer.ignoringTime(input, under(limits, height), backend)));
    Stream<Limits> lowered =
        IntStream.range(0, HEIGHTS)
            .mapToDouble(i -> low * Math.pow(STRIDE, i))
            .filter(height -> height < top)
            .mapToObj(height -> under(limits, height));
    return Stream.concat(Stream.of(limits), lowered)
        .flatMap(roofed -> withOtherWidths(roofed).stream())
        .reduce((best, rival) -> beats(rival, best) ? rival : best);
  }

  /** Walks away from the best widths while that hastens the cell, and back as far as it settles. */
  private Optional<Design> withOtherWidths(Limits limits) {
    Design free = Designer.ignoringTime(input, limits, backend);
    double slow = time(free);
    if (slow <= wanted.time()) {
      return Optional.of(free);
    }
    double best = free.widthA() + free.widthB();
    DoubleFunction<Design> near =
        sum ->
            Designer.ignoringTime(
                input,
                sum < best
                    ? limits.withWidest(sum)
                    : limits.withMinWidth(limits.minWidth().max(BigDecimal.valueOf(sum / 2))),
                backend);
    double widest = limits.span().doubleValue() - 2 * limits.minGap().doubleValue();
    for (double stride : new double[] {1 / STRIDE, STRIDE}) {
      double before = slow;
      for (int i = 1; i <= STRIDES && best * Math.pow(stride, i) < widest; i++) {
        double sum = best * Math.pow(stride, i);
        double time = time(near.apply(sum));
        if (time <= wanted.time()) {
          return Optional.of(
              near.apply(nearest(sum, sum / stride, other -> settles(near.apply(other)))));
        }
        if (time >= before) {
          break;
        }
        before = time;
      }
    }
    return Optional.empty();
  }

  /** The value between two that passes a test and is nearest to the failing one. */
  private static double nearest(double passing, double failing, DoublePredicate passes) {
    double good = passing;
    for (double bad = failing; Math.abs(Math.log(bad / good)) > FINENESS; ) {
      double middle = new BigDecimal(Math.sqrt(good * bad), new MathContext(4)).doubleValue();
      if (passes.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  private static Limits under(Limits limits, double height) {
    return limits.withMaxHeight(Dimension.LENGTH.format(height, 4));
  }

  private static boolean beats(Design one, Design other) {
    return other.shortfall().filter(missing -> missing == 0).isPresent()
        ? one.shortfall().equals(other.shortfall())
            && one.metalArea().orElseThrow() < other.metalArea().orElseThrow()
        : current(one) > current(other);
  }

  private static double current(Design design) {
    return Math.abs(design.prediction().voltammogram().mainLimit().currentA().toDouble());
  }

  private boolean settles(Design design) {
    return time(design) <= wanted.time();
  }

  private double time(Design design) {
    double time = Dynamics.of(design.prediction()).settlingTime(wanted.within());
    fastest = Math.min(fastest, time);
    return time;
  }
}
