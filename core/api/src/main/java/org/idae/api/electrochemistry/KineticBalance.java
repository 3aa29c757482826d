package org.idae.api.electrochemistry;

import org.idae.api.elliptic.Real;

/** The balance under slow electron transfer, where the weights depend on both potentials. */
final class KineticBalance implements Balance {
  private final Network network;
  private final double rest;

  KineticBalance(Network network) {
    this.network = network;
    this.rest = network.bulk().level().toDouble();
  }

  @Override
  public Surfaces holdingA(Surface a) {
    boolean anodic = a.above(network.bulk()).signum() >= 0;
    double utmost = excess(a, network.pure(!anodic));
    if (anodic ? utmost > 0 : utmost < 0) {
      return limit(anodic).depleted();
    }
    return new Surfaces(a, at(Roots.ofIncreasing(b -> excess(a, at(b)), rest)));
  }

  @Override
  public Surfaces across(Real voltage) {
    double v = voltage.toDouble();
    double a = Roots.ofIncreasing(level -> excess(at(level), at(level - v)), rest + v / 2);
    return new Surfaces(at(a), at(a - v));
  }

  @Override
  public Surfaces limit(boolean anodic) {
    Surface a = network.pure(anodic);
    Surface b = network.pure(!anodic);
    double surplus = anodic ? excess(a, b) : -excess(a, b);
    if (Math.abs(surplus) < 1e-12 * Math.exp(-Math.abs(rest))) {
      return new Surfaces(a, b);
    }
    return surplus > 0
        ? new Surfaces(at(Roots.ofIncreasing(level -> excess(at(level), b), rest)), b)
        : new Surfaces(a, at(Roots.ofIncreasing(level -> excess(a, at(level)), rest)));
  }

  /** The weighted mean share of O, less the bulk's. */
  private double excess(Surface a, Surface b) {
    double w = Network.weightOfB(network.cellAt(a, b)).toDouble();
    return (1 - w) * a.above(network.bulk()).toDouble() + w * b.above(network.bulk()).toDouble();
  }

  private Surface at(double level) {
    return Surface.atLevel(network.backend().of(level));
  }
}
