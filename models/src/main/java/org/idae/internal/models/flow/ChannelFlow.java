package org.idae.internal.models.flow;

import java.util.LinkedHashMap;
import java.util.Map;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Flow;
import org.idae.api.model.Section;
import org.idae.api.units.Dimension;
import org.idae.internal.api.Interruption;

/** The flow through a channel, which keeps the transports that were last asked for. */
final class ChannelFlow implements Flow {
  static final double LEAST_PECLET = 1e-6;
  static final double MOST_PECLET = 1e8;

  /** Every detail of two species. */
  private static final int KEPT = 12;

  private final ChannelLayout channel;
  private final double velocity;
  private final double breadth;
  private final String key;
  private final EllipticBackend backend;
  private final Map<Request, Transport> kept = new LinkedHashMap<>();

  private record Request(double diffusion, int detail) {}

  /**
   * The flow at a mean velocity.
   *
   * @param breadth the width of the stream over the wet length of a band
   * @param key by which the case gave the flow
   */
  ChannelFlow(
      ChannelLayout channel, double velocity, double breadth, String key, EllipticBackend backend) {
    this.breadth = breadth;
    this.channel = channel;
    this.velocity = velocity;
    this.key = key;
    this.backend = backend;
  }

  @Override
  public double supply() {
    return velocity * channel.height() * breadth / channel.pairs();
  }

  @Override
  public double peclet(double diffusion) {
    return velocity * channel.height() / diffusion;
  }

  @Override
  public Section section() {
    return channel.section(backend);
  }

  @Override
  public Transport of(double diffusion, int detail) {
    Request request = new Request(diffusion, detail);
    synchronized (kept) {
      Transport known = kept.get(request);
      if (known != null) {
        return known;
      }
    }
    Interruption.check();
    Transport solved = new ChannelTransport(channel, checkedPeclet(diffusion), detail);
    synchronized (kept) {
      if (kept.size() >= KEPT) {
        kept.remove(kept.keySet().iterator().next());
      }
      kept.put(request, solved);
    }
    return solved;
  }

  private double checkedPeclet(double diffusion) {
    double peclet = peclet(diffusion);
    if (peclet >= LEAST_PECLET && peclet <= MOST_PECLET) {
      return peclet;
    }
    throw new InputException(
        key,
        "gives a Péclet number (mean velocity × height / D) of "
            + Dimension.NUMBER.format(peclet, 3)
            + (peclet < LEAST_PECLET
                ? ", below the limit of 1e-6. " + ChannelFlowModel.AT_REST
                : ", above the limit of 1e8; check its unit and that of the diffusion coefficient"));
  }
}
