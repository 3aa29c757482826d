package org.idae.api.electrochemistry;

import java.util.List;
import java.util.Optional;
import org.idae.api.model.Flow;
import org.idae.api.model.Mode;
import org.idae.internal.api.Interruption;
import org.idae.internal.api.dynamics.Chemistry;
import org.idae.internal.api.dynamics.ElectrodeBalance;

/**
 * The steady states of a cell with a flow, at one detail of its transport.
 *
 * <p>D_O c_O + D_R c_R is not uniform there, so each species keeps its own transport: with q the
 * anodic flux of the patches, c_O = c°_O + (D_O Y_O)⁻¹ q and c_R = c°_R − (D_R Y_R)⁻¹ q.
 */
final class FlowBalance {
  /** The estimate at which the detail is raised no further. */
  private static final double TOLERANCE = 1e-3;

  private static final int FINEST_DETAIL = 3;

  /** No smaller error is claimed: two details may agree by chance. */
  private static final double LEAST_ERROR = 2e-4;

  /** Nor one that falls by more than this factor from one detail to the next. */
  private static final double MOST_GAIN = 20;

  private final Chemistry chemistry;
  private final FlowSpecies ox;
  private final FlowSpecies red;
  private final List<FlowState> limits;

  /** The limits with B disconnected, which an amplification needs. */
  private final List<FlowState> alone;

  /** The limits in the mode, and in others that make a chance agreement of two details unlikely. */
  private final List<List<FlowState>> probes;

  private final double error;

  private FlowBalance(Flow flow, Chemistry chemistry, int detail, Optional<FlowBalance> coarser) {
    this.chemistry = chemistry;
    ox =
        new FlowSpecies(
            flow, chemistry.diffusionOx(), chemistry.concOx(), detail, chemistry.isUniform());
    red =
        new FlowSpecies(
            flow, chemistry.diffusionRed(), chemistry.concRed(), detail, chemistry.isUniform());
    limits = limitsIn(chemistry.mode());
    alone = chemistry.mode() == Mode.COLLECTOR_OFF ? limits : limitsIn(Mode.COLLECTOR_OFF);
    probes = List.of(limits, alone, limitsIn(Mode.BIPOTENTIOSTAT));
    error = coarser.map(this::errorBeside).orElse(Double.POSITIVE_INFINITY);
  }

  /** At the first detail whose plateaus agree with those of the one before. */
  static FlowBalance of(Flow flow, Solution solution, Experiment experiment) {
    Chemistry chemistry = Chemistry.of(solution, experiment, Optional.empty());
    FlowBalance balance = new FlowBalance(flow, chemistry, 0, Optional.empty());
    for (int detail = 1; detail <= FINEST_DETAIL && balance.error > TOLERANCE; detail++) {
      balance = new FlowBalance(flow, chemistry, detail, Optional.of(balance));
    }
    if (!Double.isFinite(balance.error)) {
      throw new IllegalStateException("the transport of the flow gave no finite current");
    }
    return balance;
  }

  /** The error of a current, relative to the largest current on a plateau. */
  double errorEstimate() {
    return error;
  }

  /** With A at a potential; with two electrodes, at that voltage against B. */
  FlowState at(double potential) {
    return solve(chemistry.mode(), chemistry.level(potential));
  }

  FlowState limit(boolean anodic) {
    return limits.get(anodic ? 0 : 1);
  }

  /** The limit of a bipotentiostat's A if B is disconnected. */
  FlowState limitAlone(boolean anodic) {
    return alone.get(anodic ? 0 : 1);
  }

  private double errorBeside(FlowBalance coarser) {
    double largest =
        Math.max(LEAST_ERROR, Double.isFinite(coarser.error) ? coarser.error / MOST_GAIN : 0);
    for (int i = 0; i < probes.size(); i++) {
      largest = Math.max(largest, change(coarser.probes.get(i), probes.get(i)));
    }
    return largest;
  }

  private List<FlowState> limitsIn(Mode mode) {
    return List.of(solve(mode, Double.POSITIVE_INFINITY), solve(mode, Double.NEGATIVE_INFINITY));
  }

  private FlowState solve(Mode mode, double level) {
    Interruption.check();
    double rest = Math.log(chemistry.concOx() / chemistry.concRed());
    if (!Double.isFinite(rest) && !mode.hasExternalCounter()) {
      // With one species, B would have to catch all of A's product, and some always escapes.
      double atRest = Double.isNaN(rest) ? Double.NEGATIVE_INFINITY : rest;
      return new FlowState(ox, red, new double[ox.patches().size()], atRest, atRest, true);
    }
    if (mode == Mode.TWO_ELECTRODE && level == 0) {
      return new FlowState(ox, red, new double[ox.patches().size()], rest, rest, false);
    }
    ElectrodeBalance balance = new ElectrodeBalance(chemistry.withMode(mode), ox.patches());
    balance.solve(ox.onPatches(), red.onPatches(), level, ElectrodeBalance.Charging.NONE);
    return new FlowState(
        ox,
        red,
        balance.fluxes(),
        balance.level(true),
        balance.level(false),
        balance.isCounterDepleted());
  }

  private static double change(List<FlowState> before, List<FlowState> after) {
    double size = 0;
    double change = 0;
    for (int i = 0; i < after.size(); i++) {
      for (boolean isA : new boolean[] {true, false}) {
        size = Math.max(size, Math.abs(after.get(i).flux(isA)));
        change = Math.max(change, Math.abs(after.get(i).flux(isA) - before.get(i).flux(isA)));
      }
    }
    return change == 0 ? 0 : change / size;
  }
}
