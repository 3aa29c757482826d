package org.idae.internal.workbench.elliptic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.idae.api.Idae;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.Report;
import org.idae.internal.workbench.Precision;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are mpmath's, at 700 digits. */
class EllipticQueryTest {
  private static final Idae IDAE = Idae.load();

  @ParameterizedTest
  @CsvSource({
    "arcsn, m1, 1e-30, 0.99999999999999999999, 23.372424520207929495",
    "arcsn, m, 0.5, 0.99999999999999999999, 1.8540746771013719184",
    "cn, m, 0.5, 1.8540746773013719, 1.3034700583879761857e-17",
    "sn, m, 0.5, 3.70814935460274383686770069439, 5.2009243519764704353e-31",
    "sn, m, 0.3, 123456789012345678901.5, 0.7454033494615674377",
    "dn, m, 0.5, 1.8540746773013719i, 54248026384360422.402",
    "nome, k, 1e-300, , 6.25e-602"
  })
  void thePrecisionRisesWhereADoubleIsNotEnough(
      String function, String key, String modulus, String u, BigDecimal expected) {
    Report report =
        new EllipticQuery(function, Setting.flag(key, modulus), u)
            .answer(IDAE, Precision.choose(IDAE, null, null));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report.write(Format.CSV, out);
    String[] cells = out.toString(StandardCharsets.UTF_8).split("[,\n]", -1);
    assertThat(new BigDecimal(cells[2])).isCloseTo(expected, withinPercentage(1e-13));
    assertThat(new BigDecimal(cells[3])).isZero();
    assertThat(report.warnings()).isEmpty();
  }
}
