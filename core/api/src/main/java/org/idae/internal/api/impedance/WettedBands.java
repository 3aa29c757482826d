package org.idae.internal.api.impedance;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.idae.internal.api.DielectricStack;
import org.idae.internal.api.Phasor;
import org.idae.internal.api.dynamics.Chemistry;
import org.idae.internal.api.dynamics.Relaxations;

/**
 * Bands that touch the solution.
 *
 * <p>On each of the {@link ConductionModes} the solution has the admittance K = (σ + iωε₀ε) μ, and
 * the double layer y. With b the modes' drives, and the faradaic impedance
 *
 * <pre>Z_F = (RT/n²F²) [1/(k₀ c_O^(1−α) c_R^α) + Y_O⁻¹/(D_O c_O) + Y_R⁻¹/(D_R c_R)]</pre>
 *
 * <p>the admittance is Σ b² K y/(K + y) + sᵀ [Z_F + 1/(K + y)]⁻¹ s, where s = b K/(K + y). The
 * first term needs fine patches at high frequencies, and the second, which costs far more, seldom
 * does.
 *
 * @param modes those of the cell
 * @param conductivity σ
 * @param permittivity the solution's ε; zero to leave it out
 * @param doubleLayer its capacitance per area at 1 rad/s
 * @param exponent that of its constant phase; 1 for a capacitor
 * @param couple empty unless both species are present
 * @param rest the capacitance that the other layers add, per band and unit length
 * @param restError the error of that, in the same unit
 */
record WettedBands(
    CellModes modes,
    double conductivity,
    double permittivity,
    double doubleLayer,
    double exponent,
    Optional<Chemistry> couple,
    double rest,
    double restError)
    implements Bands {

  @Override
  public List<Term> terms() {
    return couple.isEmpty() ? List.of(this::charging) : List.of(this::charging, this::faradaic);
  }

  private DoubleFunction<Admittance> charging(int detail, double lowest, double highest) {
    ConductionModes own = modes.at(detail);
    return omega -> {
      Phasor sum = new Phasor(0, omega * rest);
      if (doubleLayer > 0) {
        Phasor resistivity = bulk(omega).inverse();
        Phasor layer = layer(omega).inverse();
        for (int k = 1; k < own.size(); k++) {
          Phasor branch = resistivity.times(1 / own.conductance(k)).plus(layer);
          sum = sum.plus(branch.inverse().times(own.drive(k) * own.drive(k)));
        }
      }
      return new Admittance(sum, omega * restError);
    };
  }

  private DoubleFunction<Admittance> faradaic(int detail, double lowest, double highest) {
    ConductionModes own = modes.at(detail);
    Chemistry redox = couple.orElseThrow();
    Relaxations diffusion =
        own.diffusion(
            lowest / Math.max(redox.diffusionOx(), redox.diffusionRed()),
            highest / Math.min(redox.diffusionOx(), redox.diffusionRed()));
    return omega -> {
      Phasor value =
          through(own, transfer(own.size(), diffusion, omega), bulk(omega), layer(omega));
      return new Admittance(value, value.abs() * own.interpolationError());
    };
  }

  private Phasor bulk(double omega) {
    return new Phasor(conductivity, omega * DielectricStack.VACUUM_PERMITTIVITY * permittivity);
  }

  /** y = C (iω)^p. Measured from the imaginary axis, a capacitor has no real part at all. */
  private Phasor layer(double omega) {
    double lag = (1 - exponent) * Math.PI / 2;
    return new Phasor(Math.sin(lag), Math.cos(lag)).times(doubleLayer * Math.pow(omega, exponent));
  }

  private Phasor through(ConductionModes own, PassiveMatrix transfer, Phasor bulk, Phasor layer) {
    // With no double layer, nothing takes up a faradaic current of the uniform mode.
    int first = doubleLayer > 0 ? 0 : 1;
    Phasor[] sources = new Phasor[own.size()];
    for (int k = first; k < sources.length; k++) {
      Phasor solution = bulk.times(own.conductance(k));
      Phasor both = solution.plus(layer).inverse();
      transfer.add(k, both);
      sources[k] = solution.times(both).times(own.drive(k));
    }
    return transfer.inverseForm(sources, first);
  }

  /** Z_F. */
  private PassiveMatrix transfer(int size, Relaxations diffusion, double omega) {
    Chemistry redox = couple.orElseThrow();
    double scale = redox.thermalVoltage() / redox.molarCharge();
    double ofOx = scale / (redox.diffusionOx() * redox.concOx());
    double ofRed = scale / (redox.diffusionRed() * redox.concRed());
    PassiveMatrix transfer = PassiveMatrix.zero(size);
    boolean alike = redox.diffusionOx() == redox.diffusionRed();
    transfer.addInverse(
        alike ? ofOx + ofRed : ofOx, response(diffusion, omega / redox.diffusionOx()));
    if (!alike) {
      transfer.addInverse(ofRed, response(diffusion, omega / redox.diffusionRed()));
    }
    double alpha = redox.transferCoefficient();
    double exchange =
        redox.rateConstant()
            * Math.pow(redox.concOx(), 1 - alpha)
            * Math.pow(redox.concRed(), alpha);
    for (int k = 0; k < size; k++) {
      transfer.add(k, new Phasor(scale / exchange, 0));
    }
    return transfer;
  }

  private static PassiveMatrix response(Relaxations diffusion, double size) {
    double[][][] parts = diffusion.atImaginary(size);
    return new PassiveMatrix(parts[0], parts[1]);
  }
}
