package org.idae.internal.studies.design;

import java.util.OptionalDouble;
import org.idae.api.Case;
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
   * The size of the current of any case as it stands, on the scale of {@link #current}. It is empty
   * if the case is incomplete, or the model refuses it.
   */
  public OptionalDouble ownCurrent(Case other) {
    try {
      boolean comparable =
          other.quantity(Combs.PAIRS).isPresent()
              && other.quantity(Combs.LENGTH).isPresent()
                  == combs.base().quantity(Combs.LENGTH).isPresent();
      return comparable
          ? OptionalDouble.of(Math.abs(combs.current(other)))
          : OptionalDouble.empty();
    } catch (InputException incomplete) {
      return OptionalDouble.empty();
    }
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
