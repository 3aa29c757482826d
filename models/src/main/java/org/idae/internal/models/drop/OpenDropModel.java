package org.idae.internal.models.drop;

import java.util.List;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.idae.internal.models.BandGeometry;

/** A chip under a drop: a finite array of finite bands, in three dimensions. */
public final class OpenDropModel implements CellModel {
  private static final Parameter LENGTH =
      Parameter.of("length", Dimension.LENGTH, BandGeometry.BAND_LENGTH.help()).withExample("2 mm");
  private static final Parameter PAIRS =
      Parameter.count("pairs", BandGeometry.PAIRS.help()).atMost("10000").withExample("65");

  /** Beyond these the Green function's matrices lose too many digits. */
  private static final double MOST_CONTRAST = 1e4;

  private static final double SHORTEST = 0.1;
  private static final double LONGEST = 1e6;

  private static final List<Parameter> PARAMETERS =
      List.of(
          BandGeometry.WIDTH,
          BandGeometry.WIDTH_A,
          BandGeometry.WIDTH_B,
          BandGeometry.GAP,
          LENGTH,
          PAIRS,
          BandGeometry.ETCH_BIAS);

  @Override
  public String id() {
    return "open-drop";
  }

  @Override
  public String description() {
    return "A finite chip under a drop, in three dimensions: collection and amplification";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public SolvedCell solve(Values values, EllipticBackend backend) {
    BandGeometry geometry = BandGeometry.open(values, backend);
    double length = values.get(LENGTH, backend).toDouble();
    Chip chip = Chip.of(geometry, length, (int) values.get(PAIRS, backend).toDouble());
    if (chip.contrast() > MOST_CONTRAST) {
      throw new InputException(
          "the widths and the gap differ by more than the limit of 10,000 times; check their"
              + " units, or use `model: interdigitated`");
    }
    if (chip.length() < SHORTEST || chip.length() > LONGEST) {
      throw new InputException(
          LENGTH.key(),
          "%s is outside the limits of %s and %s, which are 0.1 and a million band spacings"
              .formatted(
                  Dimension.LENGTH.format(length, 6),
                  Dimension.LENGTH.format(SHORTEST * chip.spacing(), 6),
                  Dimension.LENGTH.format(LONGEST * chip.spacing(), 6)));
    }
    return new DropCell(geometry, chip);
  }
}
