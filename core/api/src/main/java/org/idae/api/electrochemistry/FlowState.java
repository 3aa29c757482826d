package org.idae.api.electrochemistry;

import java.util.Arrays;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Flow;

/** One steady state of a cell with a flow. A level is nF(E − E°′)/RT. */
final class FlowState {
  /** A level beyond this is one that the balance could not bound. */
  private static final double UNBOUNDED = 1500;

  private final FlowSpecies ox;
  private final FlowSpecies red;
  private final double[] fluxes;
  private final double levelA;
  private final double levelB;
  private final boolean depleted;

  /** The state with these anodic fluxes on the patches, per band and unit length. */
  FlowState(
      FlowSpecies ox,
      FlowSpecies red,
      double[] fluxes,
      double levelA,
      double levelB,
      boolean depleted) {
    this.ox = ox;
    this.red = red;
    this.fluxes = fluxes;
    this.levelA = levelA;
    this.levelB = levelB;
    this.depleted = depleted;
  }

  /** The anodic flux of an electrode, per band and unit length. */
  double flux(boolean isA) {
    double sum = 0;
    for (int p = 0; p < fluxes.length; p++) {
      sum += ox.patches().get(p).isA() == isA ? fluxes[p] : 0;
    }
    return sum;
  }

  /** The mean of D_O c_O on A, less that on B. */
  double drop() {
    return ox.diffusion() * (ox.meanRise(true, fluxes) - ox.meanRise(false, fluxes));
  }

  /** The ratio of the two species on each electrode, which sets its potential. */
  Compositions surfaces(EllipticBackend backend) {
    Compositions both = new Compositions(surface(levelA, backend), surface(levelB, backend));
    return depleted ? both.depleted() : both;
  }

  Flow.Field oxidised() {
    return ox.field(fluxes);
  }

  Flow.Field reduced() {
    return red.field(Arrays.stream(fluxes).map(flux -> -flux).toArray());
  }

  private Composition surface(double level, EllipticBackend backend) {
    return Math.abs(level) >= UNBOUNDED
        ? Composition.pure(level > 0, backend)
        : Composition.atLevel(backend.of(level + Math.log(ox.diffusion() / red.diffusion())));
  }
}
