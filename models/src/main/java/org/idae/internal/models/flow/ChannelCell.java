package org.idae.internal.models.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Flow;
import org.idae.api.model.Mode;
import org.idae.api.model.Reading;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Dimension;
import org.idae.internal.models.BandGeometry;
import org.idae.internal.models.interdigitated.InterdigitatedModel;

/** An array in a flowing channel, with what the plane flow leaves out of the real one. */
final class ChannelCell implements SolvedCell {
  /** The height over the width beyond which the side walls change a current by about 1 %. */
  private static final double NARROW = 0.1;

  /** The kinematic viscosity of water at 20 °C, in m²/s. */
  private static final double WATER = 1e-6;

  /** The Reynolds number, on twice the height, up to which a channel's flow is laminar. */
  private static final double LAMINAR = 2000;

  private final BandGeometry geometry;
  private final double height;
  private final double velocity;
  private final Optional<Double> width;
  private final double widthOverLength;
  private final Real atRest;
  private final Flow flow;

  ChannelCell(
      BandGeometry geometry,
      ChannelLayout channel,
      double velocity,
      Optional<Double> width,
      String key) {
    this.geometry = geometry;
    this.velocity = velocity;
    this.width = width;
    height = channel.height();
    atRest = new InterdigitatedModel().solve(geometry.values(), geometry.backend()).shapeFactor();
    // The width over the length is 1 unless the case gives both, and more than rounding parts them.
    double ratio =
        geometry.length().map(length -> width.orElseThrow() / length.toDouble()).orElse(1.0);
    widthOverLength = Math.abs(ratio - 1) < 1e-12 ? 1 : ratio;
    flow =
        new ChannelFlow(channel, velocity, Math.max(1, widthOverLength), key, geometry.backend());
  }

  /** That of an endless array in the same channel, at rest. */
  @Override
  public Real shapeFactor() {
    return atRest;
  }

  /** The part of a band that lies in the channel. */
  @Override
  public Optional<Real> length() {
    return geometry
        .length()
        .map(length -> widthOverLength < 1 ? real(width.orElseThrow()) : length);
  }

  @Override
  public Optional<Real> bands() {
    return geometry.pairs();
  }

  @Override
  public Optional<Flow> flow() {
    return Optional.of(flow);
  }

  @Override
  public List<Reading> readings() {
    List<Reading> readings = new ArrayList<>();
    readings.add(new Reading("velocity", "Mean velocity", Dimension.VELOCITY, real(velocity)));
    width.ifPresent(
        across ->
            readings.add(
                new Reading(
                    "volume_flow",
                    "Flow rate",
                    Dimension.FLOW_RATE,
                    real(velocity * height * across))));
    return readings;
  }

  @Override
  public List<String> assumptions(Mode mode) {
    List<String> assumptions = new ArrayList<>();
    assumptions.add(
        "Flat bands and fast electron transfer, in a long channel with a parabolic velocity profile between floor and roof.");
    assumptions.add(
        "The solution flows across the bands and meets A first. Flow along the bands is not covered.");
    if (widthOverLength < 1) {
      assumptions.add(
          "The channel is narrower than the bands are long, so only "
              + Dimension.LENGTH.format(width.orElseThrow(), 4)
              + " of each band is wet.");
    }
    return assumptions;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (width.isPresent() && height > NARROW * width.get()) {
      warnings.add(
          "The channel is less than 10 times as wide as it is high. Its side walls then change the flow, which the model leaves out, so the currents may be off by a few per cent or more.");
    }
    if (widthOverLength > 1) {
      warnings.add(
          "The channel is wider than the bands are long. The stream beside the array counts as inflow but is taken not to react, so in slow flow the true currents are higher.");
    }
    double reynolds = 2 * height * velocity / WATER;
    if (reynolds > LAMINAR) {
      warnings.add(
          "In water this flow has a Reynolds number of "
              + Dimension.NUMBER.format(reynolds, 2)
              + " and may be turbulent. The model holds for laminar flow.");
    }
    return warnings;
  }

  private Real real(double value) {
    return geometry.backend().of(value);
  }
}
