package org.idae.internal.workbench.paper;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A value that the paper prints, beside the one that idae computes.
 *
 * @param erratum the number of the erratum that explains a difference, or 0
 */
record Check(String quantity, String printed, String recomputed, boolean agrees, int erratum) {
  /** It agrees if it is within one unit of the last printed digit, which may be rounded or cut. */
  static Check of(String quantity, String printed, double recomputed) {
    BigDecimal expected = new BigDecimal(printed);
    BigDecimal found = BigDecimal.valueOf(recomputed);
    return new Check(
        quantity,
        printed,
        found.round(new MathContext(Math.max(6, expected.precision()))).toString(),
        found.subtract(expected).abs().compareTo(expected.ulp()) < 0,
        0);
  }

  /** A count, which agrees only if it is the same. */
  static Check count(String quantity, long printed, long recomputed) {
    return new Check(
        quantity, Long.toString(printed), Long.toString(recomputed), printed == recomputed, 0);
  }

  Check erratum(int number) {
    return new Check(quantity, printed, recomputed, agrees, number);
  }

  boolean isUnexplained() {
    return !agrees && erratum == 0;
  }

  String verdict() {
    return agrees ? "agrees" : erratum > 0 ? "erratum " + erratum : "differs";
  }
}
