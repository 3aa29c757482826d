package org.idae.internal.workbench.voltammogram;

import java.math.BigDecimal;
import java.util.Optional;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.internal.api.WaveRange;
import org.idae.internal.workbench.sampling.Steps;

/** The potentials of a voltammogram. */
public final class PotentialRange {
  private PotentialRange() {}

  /** Steps between two potentials. One that is not given lies on a plateau. */
  public static Steps of(
      Prediction prediction, Optional<BigDecimal> from, Optional<BigDecimal> to, long points) {
    if (from.isPresent() && to.isPresent()) {
      if (from.get().compareTo(to.get()) == 0) {
        throw new InputException("to", "is the same as --from; for one potential, use --at");
      }
      return new Steps(from.get(), to.get(), points);
    }
    Steps whole = of(prediction, points);
    return new Steps(
        from.orElseGet(
            () -> to.map(end -> otherEnd(end, whole.from(), whole.to(), 1)).orElse(whole.from())),
        to.orElseGet(
            () -> from.map(end -> otherEnd(end, whole.to(), whole.from(), -1)).orElse(whole.to())),
        points);
  }

  /** Steps from the cathodic plateau to the anodic one. */
  public static Steps of(Prediction prediction, long points) {
    WaveRange range = WaveRange.of(prediction);
    return new Steps(range.from(), range.to(), points);
  }

  /** The usual end, unless the given one already lies on that plateau: the scan then runs back. */
  private static BigDecimal otherEnd(
      BigDecimal given, BigDecimal usual, BigDecimal opposite, int side) {
    return given.compareTo(usual) == side ? usual : opposite;
  }
}
