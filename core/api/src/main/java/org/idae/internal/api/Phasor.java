package org.idae.internal.api;

import org.idae.api.model.Electrostatics;

/**
 * A complex number in double.
 *
 * @param re its real part
 * @param im its imaginary part
 */
public record Phasor(double re, double im) {
  /** The complex permittivity ε′ − iε″ of a layer. */
  public static Phasor of(Electrostatics.Layer layer) {
    return new Phasor(layer.permittivity(), -layer.loss());
  }

  /** The sum. */
  public Phasor plus(Phasor other) {
    return new Phasor(re + other.re, im + other.im);
  }

  /** The product with a real number. */
  public Phasor times(double factor) {
    return new Phasor(re * factor, im * factor);
  }

  /** The product. */
  public Phasor times(Phasor other) {
    return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  /** The reciprocal. */
  public Phasor inverse() {
    double square = re * re + im * im;
    return new Phasor(re / square, -im / square);
  }

  /** The magnitude. */
  public double abs() {
    return Math.sqrt(re * re + im * im);
  }

  /** The distance to another, relative to this one's magnitude. */
  public double relativeDistance(Phasor other) {
    return Math.hypot(re - other.re, im - other.im) / Math.hypot(re, im);
  }
}
