package org.idae.internal.api.impedance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.idae.api.Prediction;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.api.Interruption;
import org.idae.internal.api.Phasor;
import org.idae.internal.api.SharedTable;
import org.idae.internal.api.Wiring;
import org.idae.internal.api.dynamics.Chemistry;

/** A case as an impedance meter sees it: its bands, times the ends of the combs, with the leads. */
public final class MeteredCell {
  /** A term's detail is raised until its estimated error is below this share of |Z|. */
  private static final double TOLERANCE = 1.5e-3;

  /**
   * And until the real part, which may be a tiny share of |Z|, moves by less than this of itself.
   */
  private static final double REAL_TOLERANCE = 3e-3;

  private static final int FIRST_DETAIL = 1;
  private static final int MOST_DETAIL = 6;

  /**
   * Where the current crowds into an edge more tightly than the patches resolve, the error falls
   * only with the logarithm of their number, and is a few times the step between two details.
   */
  private static final double SAFETY = 3;

  private static final double ROUNDING = 1e-12;

  /** The detail is chosen on at most so many frequencies in a decade. */
  private static final double PROBES_PER_DECADE = 3;

  private final Prediction prediction;
  private final Bands bands;
  private final double metres;
  private final double stray;
  private final double inductance;

  /**
   * An impedance in ohms.
   *
   * @param error its estimated error, relative to its size
   */
  public record Value(Phasor ohms, double error) {}

  /**
   * The details of the cell's response.
   *
   * @param conduction for the solution and the double layer
   * @param diffusion for a couple
   */
  public record Details(int conduction, int diffusion) {
    /** Good to about 1 %, for a search. */
    public static final Details ROUGH = new Details(2, 1);

    /** Those one step below. */
    public Details coarser() {
      return new Details(conduction - 1, diffusion - 1);
    }
  }

  /**
   * That of a case.
   *
   * @param modes those of its cell, or of another with the same shape
   * @param adjustment may give the couple other kinetics than the solved cell has
   * @throws org.idae.api.InputException if the model has no impedance, or an input is missing
   */
  public MeteredCell(Prediction prediction, CellModes modes, UnaryOperator<Chemistry> adjustment) {
    this.prediction = prediction;
    Wiring wiring = Wiring.of(prediction.input(), prediction.cell());
    bands = BandsOfCase.read(prediction, modes, adjustment);
    metres = Wiring.combLength(prediction.cell()).times(wiring.ends()).toDouble();
    stray = wiring.stray().toDouble();
    inductance = wiring.inductance().toDouble();
  }

  /** 1/(N L G) with the ends of the combs, in 1/m. */
  public double cellConstant() {
    return 1 / (metres * shapeFactor());
  }

  /** Whether a film keeps the solution from the bands. */
  public boolean isCoated() {
    return bands instanceof CoatedBands;
  }

  double conductivity() {
    return SharedTable.quantity(prediction.input(), Electrolyte.CONDUCTIVITY).orElseThrow().value();
  }

  /** The least details that are accurate between two frequencies, in hertz. */
  public Details details(double lowest, double highest) {
    int[] details = {FIRST_DETAIL, FIRST_DETAIL};
    if (bands instanceof WettedBands) {
      double[] probes =
          new double[1 + (int) Math.ceil(PROBES_PER_DECADE * Math.log10(highest / lowest))];
      Arrays.setAll(
          probes,
          i -> i == 0 ? highest : highest * Math.pow(lowest / highest, i / (probes.length - 1.0)));
      List<DoubleFunction<Bands.Admittance>> terms =
          terms(new Details(details[0], details[1]), lowest, highest);
      for (int term = 0; term < terms.size(); term++) {
        List<DoubleFunction<Bands.Admittance>> before;
        do {
          before = List.copyOf(terms);
          terms.set(term, term(term, ++details[term], lowest, highest));
        } while (details[term] < MOST_DETAIL && !agree(before, terms, probes));
      }
    }
    return new Details(details[0], details[1]);
  }

  /** The impedance in ohms by frequency, for those between two. It is smooth in the inputs. */
  public DoubleFunction<Phasor> at(Details details, double lowest, double highest) {
    List<DoubleFunction<Bands.Admittance>> terms = terms(details, lowest, highest);
    return hertz -> ohms(terms, hertz);
  }

  /** The same with its error, at the details that the frequencies need. */
  public DoubleFunction<Value> refined(double lowest, double highest) {
    Details details = details(lowest, highest);
    List<DoubleFunction<Bands.Admittance>> fine = terms(details, lowest, highest);
    List<DoubleFunction<Bands.Admittance>> coarse =
        bands instanceof WettedBands ? terms(details.coarser(), lowest, highest) : List.of();
    return hertz -> {
      Phasor sum = new Phasor(0, 0);
      double error = 0;
      for (int i = 0; i < fine.size(); i++) {
        Bands.Admittance term = fine.get(i).apply(2 * Math.PI * hertz);
        sum = sum.plus(term.value());
        error += term.error();
        if (!coarse.isEmpty()) {
          error +=
              SAFETY
                  * coarse
                      .get(i)
                      .apply(2 * Math.PI * hertz)
                      .value()
                      .times(-1)
                      .plus(term.value())
                      .abs();
        }
      }
      Phasor ohms = metered(sum, hertz);
      double chip = chip(sum, hertz).abs();
      // dZ = −Z² dY, before the leads.
      return new Value(ohms, error * metres * chip * (chip / ohms.abs()) + ROUNDING);
    };
  }

  Prediction prediction() {
    return prediction;
  }

  Bands bands() {
    return bands;
  }

  /** N L, times the factor for the ends. */
  double metres() {
    return metres;
  }

  private List<DoubleFunction<Bands.Admittance>> terms(
      Details details, double lowest, double highest) {
    List<DoubleFunction<Bands.Admittance>> terms = new ArrayList<>();
    for (int i = 0; i < bands.terms().size(); i++) {
      terms.add(term(i, i == 0 ? details.conduction : details.diffusion, lowest, highest));
    }
    return terms;
  }

  private DoubleFunction<Bands.Admittance> term(
      int index, int detail, double lowest, double highest) {
    return bands.terms().get(index).at(detail, 2 * Math.PI * lowest, 2 * Math.PI * highest);
  }

  private boolean agree(
      List<DoubleFunction<Bands.Admittance>> coarse,
      List<DoubleFunction<Bands.Admittance>> fine,
      double[] probes) {
    for (double hertz : probes) {
      Phasor one = ohms(fine, hertz);
      Phasor other = ohms(coarse, hertz);
      if (SAFETY * one.relativeDistance(other) > TOLERANCE
          || Math.abs(one.re() - other.re()) > REAL_TOLERANCE * one.re()) {
        return false;
      }
    }
    return true;
  }

  private Phasor ohms(List<DoubleFunction<Bands.Admittance>> terms, double hertz) {
    Phasor sum = new Phasor(0, 0);
    for (DoubleFunction<Bands.Admittance> term : terms) {
      sum = sum.plus(term.apply(2 * Math.PI * hertz).value());
    }
    return metered(sum, hertz);
  }

  private Phasor chip(Phasor admittance, double hertz) {
    return admittance.times(metres).plus(new Phasor(0, 2 * Math.PI * hertz * stray)).inverse();
  }

  private Phasor metered(Phasor admittance, double hertz) {
    Interruption.check();
    Phasor ohms = chip(admittance, hertz).plus(new Phasor(0, 2 * Math.PI * hertz * inductance));
    if (!(ohms.abs() > 0 && Double.isFinite(ohms.abs()))) {
      throw new IllegalStateException("the impedance could not be computed at " + hertz + " Hz");
    }
    return ohms;
  }

  /** G, in parallel with the way through a bulk that floats. */
  private double shapeFactor() {
    return prediction.cell().shapeFactor().toDouble()
        + prediction
            .cell()
            .bulkExchange()
            .map(bulk -> 1 / (1 / bulk.fromA().toDouble() + 1 / bulk.fromB().toDouble()))
            .orElse(0.0);
  }
}
