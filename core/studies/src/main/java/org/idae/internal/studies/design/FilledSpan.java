package org.idae.internal.studies.design;

import java.util.OptionalDouble;
import org.idae.api.InputException;

/** The currents of a design's rivals: other widths and gaps that fill the same span. */
public final class FilledSpan {
  private final Combs combs;
  private final double span;

  /** Keeps everything of a design but its widths, gap and pairs. */
  public FilledSpan(Design design) {
    this.combs =
        new Combs(design.prediction().input(), design.limits(), design.prediction().backend());
    this.span = design.limits().span().doubleValue();
  }

  /**
   * The size of the current on the main plateau, with a part of a pair counted in proportion so
   * that it varies smoothly. Without a length or a solution it is only good for comparing. It is
   * empty if no pair fits, or the model refuses the sizes.
   */
  public OptionalDouble current(double widthA, double widthB, double gap) {
    double fitting = span / (widthA + widthB + 2 * gap);
    long pairs = Math.min(combs.mostPairs(), (long) (fitting * (1 + 1e-12)));
    try {
      double whole = combs.current(combs.draw(widthA, widthB, gap, pairs));
      return OptionalDouble.of(Math.abs(whole) * fitting / (double) pairs);
    } catch (InputException noSuchArray) {
      return OptionalDouble.empty();
    }
  }
}
