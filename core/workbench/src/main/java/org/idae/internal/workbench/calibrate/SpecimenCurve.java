package org.idae.internal.workbench.calibrate;

import java.util.List;
import java.util.Optional;
import org.idae.api.InputException;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.studies.calibration.Stretch;
import org.idae.internal.studies.fit.Fitter;
import org.idae.internal.studies.fit.Trace;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.studies.measurement.Variable;

/**
 * The generator's curve in the file of a specimen.
 *
 * @param specimen whose it is
 * @param along the potential for a sweep, and the time for a current at a fixed potential
 * @param data its points, with the sign that was stored
 */
record SpecimenCurve(Specimen specimen, Variable along, Measurement data) {
  /**
   * Takes the chosen curve, or else the file's only sweep, or else its only curve.
   *
   * @throws InputException if that leaves a choice, or the curve has no steady current
   */
  static SpecimenCurve of(Specimen specimen, Recording file, Optional<Integer> usual) {
    List<Curve> sweeps = file.curves().stream().filter(SpecimenCurve::isSweep).toList();
    List<Curve> curves =
        specimen
            .curve()
            .or(() -> usual)
            .map(number -> List.of(file.curve(number)))
            .orElse(sweeps.isEmpty() ? file.curves() : sweeps);
    if (curves.size() > 1) {
      throw new InputException(
          "%s: holds %d curves; choose one with `curve: %d`, or in a column `curve` of the table"
              .formatted(file.path(), curves.size(), curves.get(0).number()));
    }
    Curve curve = curves.get(0);
    Measurement data = curve.generator().measurement();
    if (isSweep(curve)) {
      return new SpecimenCurve(specimen, Variable.POTENTIAL, data);
    }
    if (curve.technique() == Technique.PULSE
        || !data.has(Variable.TIME)
        || !data.has(Variable.CURRENT)) {
      throw new InputException(
          file.path()
              + ": is neither a linear or cyclic sweep nor a current against time. For another"
              + " technique, such as pulses, type the current in place of the file");
    }
    return new SpecimenCurve(specimen, Variable.TIME, data);
  }

  Stretch whole() {
    return Stretch.of(along, data);
  }

  String kind() {
    return along == Variable.TIME ? "a current against time" : "a voltammogram";
  }

  /**
   * The mean current.
   *
   * @throws InputException if the curve has no point there
   */
  double mean(Stretch stretch) {
    return stretch.mean(Variable.CURRENT, data).orElseThrow(() -> misses(stretch));
  }

  InputException misses(Stretch stretch) {
    return fault(
        "runs %s, but the currents are taken %s; choose a range that all files have points in, as with `from: %s`"
            .formatted(
                whole().inWords(), stretch.inWords(), along == Variable.TIME ? "20s" : "200mV"));
  }

  InputException fault(String reason) {
    return new InputException(specimen.file().orElseThrow() + ": " + reason);
  }

  private static boolean isSweep(Curve curve) {
    return curve.technique() == Technique.VOLTAMMETRY
        && Fitter.isSweep(Trace.of(curve.generator().measurement()));
  }
}
