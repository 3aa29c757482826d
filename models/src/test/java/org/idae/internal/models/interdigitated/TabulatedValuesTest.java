package org.idae.internal.models.interdigitated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.models.interdigitated.ExactCases.DOUBLE;
import static org.idae.internal.models.interdigitated.ExactCases.EXACT;
import static org.idae.internal.models.interdigitated.ExactCases.mpfr;
import static org.idae.internal.models.interdigitated.ExactCases.real;
import static org.idae.internal.models.interdigitated.ExactCases.relativeError;
import static org.idae.internal.models.interdigitated.ExactCases.shapeFactor;
import static org.idae.internal.models.interdigitated.ExactCases.values;

import java.math.BigDecimal;
import java.util.List;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The exact model against mpmath and against three published sets of simulations. */
class TabulatedValuesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "shape_factor.csv", numLinesToSkip = 1)
  void shapeFactorMatches(ArgumentsAccessor row) {
    String expected = row.getString(4);
    assertThat(relativeError(cell(row, DOUBLE).shapeFactor(), expected)).isLessThan(1e-14);
    assertThat(relativeError(cell(row, mpfr(60)).shapeFactor(), expected)).isLessThan(1e-59);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "mean_concentration.csv", numLinesToSkip = 1)
  void meanMatches(ArgumentsAccessor row) {
    assertThat(error(cell(row, DOUBLE).meanXi().orElseThrow(), row)).isLessThan(1e-15);
    assertThat(error(cell(row, mpfr(18)).meanXi().orElseThrow(), row)).isLessThan(1e-18);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "concentration.csv", numLinesToSkip = 1)
  void concentrationMatches(ArgumentsAccessor row) {
    for (EllipticBackend backend : List.of(DOUBLE, mpfr(20))) {
      ConcentrationField field = cell(row, backend).field().orElseThrow();
      Real x = length(row, 4, backend);
      Real z = length(row, 5, backend);
      assertThat(error(field.xi(x, z), row)).isLessThan(backend.digits() < 20 ? 1e-13 : 1e-21);
      double[][] grid = field.grid(new double[] {x.toDouble()}, new double[] {z.toDouble()});
      assertThat(grid[0][0]).isCloseTo(row.getDouble(6), within(1e-13));
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "current_density.csv", numLinesToSkip = 1)
  void densityMatches(ArgumentsAccessor row) {
    for (EllipticBackend backend : List.of(DOUBLE, mpfr(20))) {
      Real density = cell(row, backend).density().orElseThrow().at(length(row, 4, backend));
      double tolerance = backend.digits() < 20 ? 1e-10 : 1e-20;
      assertThat(error(density, row)).isLessThanOrEqualTo(tolerance * Math.abs(row.getDouble(5)));
    }
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "/org/idae/internal/models/numeric/simulated_currents.csv",
      numLinesToSkip = 1)
  void agreesWithThePapersOwnSimulations(double height, double width, double simulated) {
    assertThat(shapeFactor(width, width, 1 - width, height)).isCloseTo(simulated, within(0.0078));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "guajardo2013.csv", numLinesToSkip = 1)
  void agreesWithGuajardo(double piHeight, double width, double overPiSquared) {
    double exact = shapeFactor(width, width, 1 - width, piHeight / Math.PI);
    assertThat(overPiSquared * Math.PI * Math.PI).isCloseTo(exact, withinPercentage(6.3));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "strutwolf2005.csv", numLinesToSkip = 1)
  void agreesWithStrutwolf(double overGap, double overHeight, double simulated) {
    double exact = shapeFactor(1, 1, 1 / overGap, 1 / overHeight);
    assertThat(simulated).isCloseTo(exact, withinPercentage(1.3));
  }

  private static SolvedCell cell(ArgumentsAccessor row, EllipticBackend backend) {
    Values values = Values.of(EXACT.parameters());
    List<String> keys = List.of("width-a", "width-b", "gap", "height");
    for (int i = 0; i < keys.size(); i++) {
      String text = row.getString(i);
      values = values.with(keys.get(i), text.equals("inf") ? text : metres(text) + " m");
    }
    return EXACT.solve(values, backend);
  }

  private static Real length(ArgumentsAccessor row, int column, EllipticBackend backend) {
    return backend.of(metres(row.getString(column)));
  }

  /** Ten times the table's micrometres: two of its heights are below the limit of 1 pm. */
  private static BigDecimal metres(String micrometres) {
    return new BigDecimal(micrometres).movePointLeft(5);
  }

  private static double error(Real actual, ArgumentsAccessor row) {
    return actual.minus(real(actual.backend(), row.getString(row.size() - 1))).abs().toDouble();
  }
}
