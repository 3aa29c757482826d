package org.idae.internal.workbench.paper;

import static org.idae.internal.workbench.paper.UnitCells.brief;

import java.util.List;
import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Mode;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;

/** The shapes of the voltammogram, in the paper's reduced variables. O is the scarcer species. */
final class WaveExhibit {
  private static final Axis DIFFERENCE = Axis.of("(c on A − c on B)/2c*");
  private static final Axis POTENTIAL = Axis.of("Potential nF(E − E₀)/RT");
  private static final Axis VOLTAGE = Axis.of("Voltage nFV/RT");

  /** A wave whose ratio of D c of R to that of O is given. D c of O is 1. */
  private record Family(Voltammogram wave, double ratio) {
    double difference(double eta) {
      return at(eta).drop().toDouble() / 2;
    }

    /** The reduced potential of an electrode, from the one at which no current flows. */
    double reduced(Optional<Real> potential) {
      return potential.orElseThrow().over(wave.solution().thermalVoltage()).toDouble()
          + Math.log(ratio);
    }

    OperatingPoint at(double eta) {
      Real thermal = wave.solution().thermalVoltage();
      double level = wave.experiment().mode() == Mode.TWO_ELECTRODE ? eta : eta - Math.log(ratio);
      return wave.at(thermal.times(thermal.backend().of(level)));
    }
  }

  private WaveExhibit() {}

  static Exhibit of(UnitCells cells) {
    FigureData data = new FigureData("reduced_potential", "value");
    double[] eta = UnitCells.steps(-8, 8, 321);
    double[] voltage = UnitCells.steps(-12, 12, 241);
    Plot external = Plot.of(POTENTIAL, DIFFERENCE).title("(a) External counter electrode");
    Plot internal =
        Plot.of(POTENTIAL, DIFFERENCE).title("(b) B as the counter electrode").horizontalRule(1);
    Plot two = Plot.of(VOLTAGE, DIFFERENCE).title("(c) Two electrodes");
    Plot shares = Plot.of(VOLTAGE, POTENTIAL).title("(d) Two electrodes: A (solid) and B (dashed)");
    int colour = 0;
    for (double ratio : new double[] {1, 2, 4, 8}) {
      String name = "r = " + brief(ratio);
      Family across = family(cells, Mode.TWO_ELECTRODE, ratio);
      external.add(
          data.curve("(a) " + name, eta, family(cells, Mode.BIPOTENTIOSTAT, ratio)::difference)
              .named(name));
      internal.add(
          data.curve("(b) " + name, eta, family(cells, Mode.INTERNAL_COUNTER, ratio)::difference)
              .named(name));
      two.add(data.curve("(c) " + name, voltage, across::difference).named(name));
      shares
          .add(
              data.curve("(d) A, " + name, voltage, v -> across.reduced(across.at(v).potentialA()))
                  .named(name)
                  .colour(colour))
          .add(
              data.curve("(d) B, " + name, voltage, v -> across.reduced(across.at(v).potentialB()))
                  .named("")
                  .colour(colour)
                  .dashed());
      colour++;
    }
    List<Check> checks =
        List.of(
            Check.of(
                "Plateau with an external counter at r = 4: (1 + r)/2",
                "2.500000",
                family(cells, Mode.BIPOTENTIOSTAT, 4).difference(40)),
            Check.of(
                "Depletion bound with an internal counter, at r = 4",
                "1.000000",
                family(cells, Mode.INTERNAL_COUNTER, 4).difference(40)),
            Check.of(
                "Two electrodes at r = 1 and nFV/RT = 4: tanh 1",
                "0.761594",
                family(cells, Mode.TWO_ELECTRODE, 1).difference(4)));
    return new Exhibit(
        "voltammograms",
        "Voltammogram shapes",
        "Figures 7 and 8 of the paper. The current is proportional to the difference in concentration between the combs, here of the scarcer species, whose bulk value is c*. The other species has r times its D c, and E₀ is the potential of the solution at rest. With an external counter electrode the plateau grows with r. Without one, the scarcer species runs out, so the plateau does not; one electrode then takes up all further voltage.",
        Figure.grid(2, List.of(external, internal, two, shares)),
        data,
        checks);
  }

  private static Family family(UnitCells cells, Mode mode, double ratio) {
    Case input =
        cells
            .of("interdigitated", 0.5, 0.5, 1)
            .with("diffusion", 1.0)
            .with("conc-ox", 1.0)
            .with("conc-red", ratio)
            .with("mode", mode.toString());
    return new Family(cells.idae().predict(input).voltammogram(), ratio);
  }
}
