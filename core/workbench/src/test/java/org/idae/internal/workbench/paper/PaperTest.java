package org.idae.internal.workbench.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Modulus;
import org.idae.internal.workbench.sampling.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperTest {
  private static final Idae IDAE = Idae.load();
  private static final List<Exhibit> EXHIBITS =
      Paper.EXHIBITS.stream().map(maker -> maker.apply(new UnitCells(IDAE))).toList();

  private static Exhibit named(String name) {
    return EXHIBITS.stream()
        .filter(exhibit -> exhibit.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aPrintedValueDiffersExactlyWhereAnErratumSaysSo() {
    assertThat(EXHIBITS.stream().flatMap(exhibit -> exhibit.checks().stream()))
        .hasSizeGreaterThan(20)
        .allSatisfy(
            check ->
                assertThat(check.agrees()).as(check.toString()).isEqualTo(check.erratum() == 0));
  }

  @Test
  void aWrongLastDigitIsNoticed() {
    assertThat(Check.of("G", "0.9922", 0.99226).verdict()).isEqualTo("agrees");
    assertThat(Check.of("G", "0.9922", 0.99231).verdict()).isEqualTo("differs");
  }

  @Test
  void allThreeSetsOfSimulationsAgree() {
    assertThat(named("current").checks().get(0).recomputed()).isEqualTo("45");
    assertThat(named("mesh-errors").checks().get(0).recomputed()).isEqualTo("45");
    assertThat(named("current").caption()).contains("within 6.3 %", "within 1.3 %");
  }

  @Test
  void thePapersLastStepTakesOmegaToOurPlates() {
    Printed rows = Printed.of(named("map").data().table());
    EllipticBackend backend = IDAE.backend("double");
    Modulus plates =
        backend.fromPeriodRatio(new UnitCells(IDAE).exact(0.8, 0.5).shapeFactor().over(2));
    double[] xi = rows.numbers("xi");
    double[] zeta = rows.numbers("zeta");
    double[] re = rows.numbers("omega_re");
    double[] im = rows.numbers("omega_im");
    for (int i = 0; i < xi.length; i += 7) {
      Complex sn =
          plates
              .jacobi(
                  new Complex(backend.of(xi[i]), backend.of(zeta[i])).times(plates.quarterPeriod()))
              .sn();
      Complex omega = sn.times(sn);
      assertThat(Math.hypot(omega.re().toDouble() - re[i], omega.im().toDouble() - im[i]))
          .isLessThan(1e-8 * Math.hypot(re[i], im[i]));
    }
  }

  @Test
  void everyLinkOfThePageHasItsTarget() {
    String html = Page.html(EXHIBITS, List.of("png", "csv"));
    assertThat(
            Pattern.compile("href=\"#([^\"]+)\"")
                .matcher(html)
                .results()
                .map(link -> link.group(1)))
        .contains("erratum-1", "real-chips")
        .allSatisfy(anchor -> assertThat(html).contains("id=\"" + anchor + "\""));
  }

  @Test
  void aFileIsNoFolder(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "mine");
    assertThatThrownBy(() -> new Paper(IDAE).write(file, List.of(), done -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is a file");
    assertThat(file).hasContent("mine");
  }
}
