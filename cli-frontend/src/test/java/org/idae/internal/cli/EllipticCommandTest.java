package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are mpmath's, at 150 digits. */
class EllipticCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sn --u 0.5+0.2i --m 0.3 | 0.485381933518795364690363712461 | 0.171054512370901703203778720703
      cn --u -2i --k 0.9 | -3.25774574934126105034904037513 | 0
      dn --u 1e-1-i --m1 0.25 | 1.57259840651249986866432350763 | 0.186441208725979749475851868083
      cn --u 50 --m 0.99999999994 | 0.145048784245512815518614185384 | 0
      K --m 0.99999999999999999999999999999999999999999999999999 | 58.95092168597103271928425061 | 0
      K1 --k 0.6 | 1.99530277766472938768621133937 | 0
      --m 0.64 K | 1.99530277766472938768621133937 | 0
      nome --m 0.5 | 0.0432139182637722497744177371717 | 0
      arcsn --u 0.3+0.4i --m 0.7 | 0.267133266691561595277028452952 | 0.40813393696993029489696875829
      """)
  void givesTheValueOnBothBackends(String query, BigDecimal re, BigDecimal im) {
    Run run = Run.of(("elliptic " + query + " --format json").split(" "));
    assertThat(Math.hypot(run.number("re") - re.doubleValue(), run.number("im") - im.doubleValue()))
        .isLessThan(1e-13 * Math.hypot(re.doubleValue(), im.doubleValue()));
    String[] row =
        Run.of(("elliptic " + query + " --digits 30 --format csv").split(" "))
            .out()
            .lines()
            .toList()
            .get(1)
            .split(",", -1);
    assertThat(new BigDecimal(row[0])).isEqualByComparingTo(re);
    assertThat(new BigDecimal(row[1])).isEqualByComparingTo(im);
  }

  @Test
  void saysThatKIsInfiniteAtOne() {
    Run run = Run.of("elliptic", "K", "--m", "1", "--format", "csv");
    assertThat(run.out()).contains("\ninf,");
    assertThat(run.err()).contains("infinite");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sn --m 0.5 | --u is missing
      sn --u 1 | exactly one
      sn --u 1 --m 0.5 --k 0.5 | exactly one
      sn --u 1+ --m 0.5 | is not a number
      K --m 1.5 | from 0 to 1
      K --m 0.5 --u 1 | takes no argument
      sn --m 0 --u 1e300i --digits 5 | give a smaller argument
      tn --m 0.5 | unknown function
      """)
  void refusesABadQuery(String query, String message) {
    Run.of(("elliptic " + query).split(" ")).isRefused(message);
  }
}
