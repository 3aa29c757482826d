package org.idae.internal.api.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.idae.api.model.Mode;
import org.idae.api.model.Response;
import org.idae.internal.api.Interruption;

/**
 * One experiment, from rest, leg after leg. Its times depend only on the legs and the detail, so
 * the currents are smooth in every other input.
 *
 * <p>The fluxes balance only at the end of each step, so the amounts miss a little. A sealed cell
 * would keep that error for good, and add to it in every cycle. So what is owed, of the couple and
 * of the charge of an electrode that floats, is paid back over the following steps.
 */
public final class Stepper {
  /** At detail 0, the longest step as a share of the time since the leg began, and as a level. */
  private static final double GROWTH = 0.25;

  private static final double LEVEL_STEP = 0.3;

  /** The first step, as a share of the earliest time of interest. */
  private static final double AFTER_JUMP = 1e-4;

  private static final double AFTER_TURN = 1e-2;
  private static final double FEWEST_STEPS = 16;
  private static final double MOST_STEPS = 5000;

  /** The level of a solution that has one species only: none to speak of has reacted. */
  private static final double ONE_SPECIES = 20;

  /** The share of a debt that one step pays. It acts over two steps, so more would ring. */
  private static final double REPAID = 0.4;

  private final Chemistry chemistry;
  private final double fineness;
  private final double amperes;
  private final SpeciesMemory ox;
  private final SpeciesMemory red;
  private final ElectrodeBalance electrodes;
  private final List<Response.Patch> patches;

  /**
   * For A and for B: its width, and the moles that it has made of one species but not taken of the
   * other.
   */
  private final double[] widths = new double[2];

  private final double[] created = new double[2];

  /** For A and for B: moles of the couple that charge it by one level, its level, and its slope. */
  private final double[] capacity = new double[2];

  private final double[] levels = new double[2];
  private final double[] slopes = new double[2];
  private double potential = Double.NaN;
  private double charge;

  /** The moles of charge that have passed where no net charge may. */
  private double leaked;

  Stepper(
      Relaxations cell,
      List<Response.Patch> patches,
      Chemistry chemistry,
      double metres,
      int detail) {
    this.chemistry = chemistry;
    fineness = Math.scalb(1.0, -detail);
    amperes = metres * chemistry.molarCharge();
    ox = new SpeciesMemory(cell, patches, chemistry.diffusionOx(), chemistry.concOx());
    red = new SpeciesMemory(cell, patches, chemistry.diffusionRed(), chemistry.concRed());
    electrodes = new ElectrodeBalance(chemistry, patches);
    this.patches = patches;
    patches.forEach(patch -> widths[patch.isA() ? 0 : 1] += patch.width());
    Arrays.setAll(
        capacity,
        side ->
            widths[side]
                * chemistry.doubleLayer()
                * chemistry.thermalVoltage()
                / chemistry.molarCharge());
    if (chemistry.mode() == Mode.BIPOTENTIOSTAT) {
      capacity[1] = 0; // B is held still.
    }
  }

  /** Runs the next leg. */
  public Track run(Leg leg) {
    if (Double.isNaN(potential)) {
      Arrays.fill(levels, restLevel(leg));
    }
    boolean jumps = leg.from() != potential;
    Track track = new Track(times(leg, jumps));
    double[] times = track.times;
    // A jump is a ramp over the first step, which is centred on the leg's start.
    double before = jumps ? -times[0] : 0;
    double last = 0;
    for (int i = 0; i < times.length; i++) {
      Interruption.check();
      double step = times[i] - before;
      double bend = i < (jumps ? 2 : 1) ? 0 : step / (step + last);
      advance(step, bend, chemistry.level(leg.potential(times[i])), track, i);
      track.depleted |= times[i] >= leg.earliest() && electrodes.isCounterDepleted();
      before = times[i];
      last = step;
    }
    potential = leg.to();
    return track;
  }

  private void advance(double step, double bend, double set, Track track, int index) {
    ElectrodeBalance.Charging charging =
        (isA, level) -> {
          int side = isA ? 0 : 1;
          double owed = isA ? 0 : REPAID * leaked / step;
          return capacity[side] == 0
              ? owed
              : owed
                  + capacity[side]
                      * ((1 + bend) * (level - levels[side]) / step - bend * slopes[side]);
        };
    double[] repaid = new double[patches.size()];
    for (int p = 0; p < repaid.length; p++) {
      int side = patches.get(p).isA() ? 0 : 1;
      repaid[p] = -REPAID * created[side] / step * patches.get(p).width() / widths[side];
    }
    electrodes.solve(
        ox.begin(step, bend, new double[repaid.length]),
        red.begin(step, bend, repaid),
        set,
        charging);
    double a = amperes * (electrodes.flux(true) + charging.flux(true, electrodes.level(true)));
    track.currentA[index] = a;
    track.currentB[index] =
        switch (chemistry.mode()) {
          case BIPOTENTIOSTAT -> amperes * electrodes.flux(false);
          case COLLECTOR_OFF -> 0;
          case INTERNAL_COUNTER, TWO_ELECTRODE -> -a;
        };
    finish(step);
    track.chargeA[index] = charge;
  }

  private void finish(double step) {
    double[] changeOfOx = ox.change(electrodes.fluxes(), 1);
    double[] changeOfRed = red.change(electrodes.fluxes(), -1);
    double[] madeOx = ox.amounts(changeOfOx);
    double[] madeRed = red.amounts(changeOfRed);
    ox.finish(changeOfOx);
    red.finish(changeOfRed);
    charge += amperes * madeOx[0];
    for (int side = 0; side < 2; side++) {
      double rise = electrodes.level(side == 0) - levels[side];
      created[side] += madeOx[side] + madeRed[side];
      if (side == 1 || !chemistry.mode().hasExternalCounter()) {
        leaked += madeOx[side] + (capacity[side] == 0 ? 0 : capacity[side] * rise);
      }
      slopes[side] = rise / step;
      levels[side] = electrodes.level(side == 0);
    }
  }

  /** With one species Nernst gives no potential of rest, so the electrodes start with the scan. */
  private double restLevel(Leg first) {
    double level = Math.log(chemistry.concOx() / chemistry.concRed());
    if (Double.isFinite(level)) {
      return level;
    }
    return chemistry.mode() == Mode.TWO_ELECTRODE
        ? (chemistry.isMostlyReduced() ? -ONE_SPECIES : ONE_SPECIES)
        : chemistry.level(first.from());
  }

  /** Steps that grow from the leg's start, where the currents change like a root of the time. */
  private double[] times(Leg leg, boolean jumps) {
    double span =
        leg.from() == leg.to() ? 0 : Math.abs(leg.to() - leg.from()) / chemistry.thermalVoltage();
    double longest =
        fineness * leg.duration() / Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, span / LEVEL_STEP));
    DoubleStream.Builder all = DoubleStream.builder();
    double time = leg.earliest() * (jumps ? AFTER_JUMP : AFTER_TURN);
    for (; time < leg.duration(); time += Math.min(longest, fineness * GROWTH * time)) {
      all.add(time);
    }
    double shrink = leg.duration() / time;
    return all.add(time).build().map(late -> late * shrink).toArray();
  }
}
