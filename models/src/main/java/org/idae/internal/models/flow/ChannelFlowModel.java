package org.idae.internal.models.flow;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.models.BandGeometry;

/** A finite array across a channel with plane Poiseuille flow, with A upstream. */
public final class ChannelFlowModel implements CellModel {
  static final String AT_REST =
      "For a solution at rest use `model: numeric`, with `lead` for the distance from the array to the channel's ends";

  static final Parameter MEAN_VELOCITY =
      Parameter.of(
              "mean-velocity", Dimension.VELOCITY, "Mean velocity of the flow across the bands")
          .atLeast("0 m/s")
          .optional()
          .withExample("1 mm/s");
  static final Parameter FLOW_RATE =
      Parameter.of(
              "flow-rate",
              Dimension.FLOW_RATE,
              "Volume flow through the channel, in place of mean-velocity")
          .atLeast("0 m3/s")
          .optional()
          .withExample("1 uL/min");
  static final Parameter CHANNEL_WIDTH =
      Parameter.of(
              "channel-width",
              Dimension.LENGTH,
              "Width of the channel, along the bands; by default their length")
          .optional()
          .withExample("2 mm");

  private static final Parameter HEIGHT =
      Parameter.of("height", Dimension.LENGTH, "Height of the channel, from floor to roof")
          .withExample("50 um");
  private static final Parameter PAIRS =
      Parameter.count("pairs", "Number of bands of each comb").atMost("10000").withExample("65");

  /** Of the array's widths, its gap and the height, the longest over the shortest. */
  private static final double MOST_CONTRAST = 1e5;

  private static final List<Parameter> PARAMETERS =
      List.of(
          BandGeometry.WIDTH,
          BandGeometry.WIDTH_A,
          BandGeometry.WIDTH_B,
          BandGeometry.GAP,
          HEIGHT,
          BandGeometry.BAND_LENGTH,
          PAIRS,
          BandGeometry.ETCH_BIAS,
          FLOW_RATE,
          MEAN_VELOCITY,
          CHANNEL_WIDTH);

  @Override
  public String id() {
    return "channel-flow";
  }

  @Override
  public String description() {
    return "A finite array in a channel, with the solution flowing across the bands from A to B";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public SolvedCell solve(Values values, EllipticBackend backend) {
    BandGeometry geometry = BandGeometry.of(values, backend);
    ChannelLayout channel = channel(geometry);
    Optional<Double> width =
        number(values, CHANNEL_WIDTH).or(() -> number(values, BandGeometry.BAND_LENGTH));
    Optional<Double> rate = number(values, FLOW_RATE);
    Optional<Double> given = number(values, MEAN_VELOCITY);
    if (rate.isPresent() == given.isPresent()) {
      throw new InputException(
          FLOW_RATE.key(),
          rate.isPresent()
              ? "sets the flow, and so does `mean-velocity`; give only one of them"
              : "is missing; give it, for example `1 uL/min`, or `mean-velocity`");
    }
    if (rate.isPresent() && width.isEmpty()) {
      throw new InputException(
          BandGeometry.BAND_LENGTH.key(),
          "is missing; `flow-rate` needs it, or `channel-width`, to give a velocity, for example `2 mm`");
    }
    String key = (rate.isPresent() ? FLOW_RATE : MEAN_VELOCITY).key();
    double velocity =
        given.orElseGet(() -> rate.orElseThrow() / (width.orElseThrow() * channel.height()));
    if (velocity == 0) {
      throw new InputException(
          key, "is zero, and an endless channel without flow has no steady state. " + AT_REST);
    }
    return new ChannelCell(geometry, channel, velocity, width, key);
  }

  private static ChannelLayout channel(BandGeometry geometry) {
    double height = geometry.height().toDouble();
    double pairs = geometry.values().get(PAIRS, geometry.backend()).toDouble();
    ChannelLayout channel =
        new ChannelLayout(
            2 * geometry.halfWidthA().toDouble() / height,
            2 * geometry.halfWidthB().toDouble() / height,
            geometry.gap().toDouble() / height,
            (int) pairs,
            height);
    DoubleSummaryStatistics lengths =
        DoubleStream.of(channel.widthA(), channel.widthB(), channel.gap(), 1).summaryStatistics();
    if (lengths.getMax() > MOST_CONTRAST * (1 + 1e-12) * lengths.getMin()) {
      throw new InputException(
          "the widths, the gap and the height run from "
              + Dimension.LENGTH.format(lengths.getMin() * height, 4)
              + " to "
              + Dimension.LENGTH.format(lengths.getMax() * height, 4)
              + ", and model `channel-flow` allows a factor of 100000 between them; check their units");
    }
    return channel;
  }

  private static Optional<Double> number(Values values, Parameter parameter) {
    return values.quantity(parameter).map(Quantity::value);
  }
}
