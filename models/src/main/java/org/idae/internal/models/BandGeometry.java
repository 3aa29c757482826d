package org.idae.internal.models;

import static org.idae.api.units.Dimension.LENGTH;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Parameter;
import org.idae.api.model.Section;
import org.idae.api.model.Values;

/**
 * Two combs of flat bands on the floor of a cell, as they were made: after the etch bias. Lengths
 * are in metres. The unit cell runs from the middle of a band A to the middle of the next band B.
 *
 * @param halfWidthA half the width of a band A
 * @param halfWidthB half the width of a band B
 * @param gap from the edge of A to the edge of B
 * @param height from floor to roof; infinite for an open cell
 * @param values what the lengths were read from
 */
public record BandGeometry(Real halfWidthA, Real halfWidthB, Real gap, Real height, Values values) {
  public static final Parameter WIDTH =
      Parameter.of("width", LENGTH, "Full width of the bands of both combs")
          .optional()
          .withExample("5 um");
  public static final Parameter WIDTH_A =
      Parameter.of("width-a", LENGTH, "Full width of a band of comb A")
          .orElse(WIDTH)
          .withExample("5 um");
  public static final Parameter WIDTH_B =
      Parameter.of("width-b", LENGTH, "Full width of a band of comb B")
          .orElse(WIDTH)
          .withExample("5 um");
  public static final Parameter GAP =
      Parameter.of("gap", LENGTH, "Distance between neighbouring bands, edge to edge")
          .withExample("5 um");
  public static final Parameter HEIGHT =
      Parameter.of("height", LENGTH, "Height of the cell, from floor to roof")
          .orInfinite("open")
          .withExample("10 um");
  public static final Parameter BAND_LENGTH =
      Parameter.of("length", LENGTH, "Length of a band").optional().withExample("2 mm");
  public static final Parameter PAIRS =
      Parameter.count("pairs", "Number of bands of each comb").optional().withExample("65");
  public static final Parameter ETCH_BIAS =
      Parameter.of(
              "etch-bias", LENGTH, "How much wider each band is, and each gap narrower, than drawn")
          .atLeast("-1e3 m")
          .withDefault("0 um");

  /** The declarations that {@link #of} reads. */
  public static final List<Parameter> PARAMETERS =
      List.of(WIDTH, WIDTH_A, WIDTH_B, GAP, HEIGHT, BAND_LENGTH, PAIRS, ETCH_BIAS);

  /**
   * The geometry that values describe.
   *
   * @throws InputException if a value is missing, or the etch bias leaves no band or no gap
   */
  public static BandGeometry of(Values values, EllipticBackend backend) {
    return of(values, backend, false);
  }

  /** The same under an unbounded solution, for a model that has no {@code height}. */
  public static BandGeometry open(Values values, EllipticBackend backend) {
    return of(values, backend, true);
  }

  private static BandGeometry of(Values values, EllipticBackend backend, boolean open) {
    Real bias = values.get(ETCH_BIAS, backend);
    Real a = values.get(WIDTH_A, backend).plus(bias).over(2);
    Real b = values.get(WIDTH_B, backend).plus(bias).over(2);
    Real gap = values.get(GAP, backend).minus(bias);
    if (a.signum() <= 0 || b.signum() <= 0 || gap.signum() <= 0) {
      throw nothingLeft(values, backend);
    }
    Real height = open ? backend.of(Double.POSITIVE_INFINITY) : values.get(HEIGHT, backend);
    return new BandGeometry(a, b, gap, height, values);
  }

  private static InputException nothingLeft(Values values, EllipticBackend backend) {
    Real bias = values.get(ETCH_BIAS, backend);
    Real band = values.get(WIDTH_A, backend).min(values.get(WIDTH_B, backend));
    String mend =
        bias.signum() > 0
            ? " closes the gap; keep it below " + text(values.get(GAP, backend))
            : " leaves nothing of a band; keep it above " + text(band.negate());
    return new InputException(ETCH_BIAS.key(), text(bias) + mend);
  }

  private static String text(Real length) {
    return LENGTH.format(length.toDouble(), 10);
  }

  /** The backend of these lengths. */
  public EllipticBackend backend() {
    return gap.backend();
  }

  /** The length of a band, if it is given. */
  public Optional<Real> length() {
    return values.find(BAND_LENGTH, backend());
  }

  /** The number of bands of each comb, if it is given. */
  public Optional<Real> pairs() {
    return values.find(PAIRS, backend());
  }

  /** W, the width of the unit cell: the distance between the middles of neighbouring bands. */
  public Real cellWidth() {
    return halfWidthA.plus(halfWidthB).plus(gap);
  }

  /** Half the shorter side of the array's footprint in metres, as far as the case gives it. */
  public OptionalDouble distanceToEnds() {
    return Stream.concat(
            pairs().map(cellWidth()::times).stream(), length().map(l -> l.over(2)).stream())
        .mapToDouble(Real::toDouble)
        .min();
  }

  /** Whether both combs have the same width. */
  public boolean isSymmetric() {
    return halfWidthA.compareTo(halfWidthB) == 0;
  }

  /** The unit cell, with its two half bands. */
  public Section section() {
    Real width = cellWidth();
    return new Section(
        width,
        height,
        List.of(
            new Section.Band(true, 0, halfWidthA.toDouble(), 0, 0),
            new Section.Band(false, halfWidthA.plus(gap).toDouble(), width.toDouble(), 0, 0)));
  }
}
