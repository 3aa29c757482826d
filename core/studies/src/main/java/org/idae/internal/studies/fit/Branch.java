package org.idae.internal.studies.fit;

import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Voltammogram;

/**
 * Which of a cell's currents a wave is.
 *
 * @param anodic whether the generator works on the plateau at positive potentials
 * @param collector whether it is the current of B
 */
record Branch(boolean anodic, boolean collector) {
  /** The collector's wave in the same experiment. */
  Branch ofCollector() {
    return new Branch(anodic, true);
  }

  double current(OperatingPoint point) {
    return (collector ? point.currentB() : point.currentA()).toDouble();
  }

  /** The plateau on which the generator works. */
  double plateau(Voltammogram wave) {
    return current(anodic ? wave.anodicLimit() : wave.cathodicLimit());
  }

  /** The step from the other plateau to that one. */
  double height(Voltammogram wave) {
    return plateau(wave) - current(anodic ? wave.cathodicLimit() : wave.anodicLimit());
  }
}
