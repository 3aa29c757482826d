package org.idae.api.elliptic;

/**
 * A complex number of one backend.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(Real re, Real im) {
  /** A number on the real axis. */
  public static Complex of(Real re) {
    return new Complex(re, re.backend().of(0));
  }

  /** The sum. */
  public Complex plus(Complex other) {
    return new Complex(re.plus(other.re), im.plus(other.im));
  }

  /** The difference. */
  public Complex minus(Complex other) {
    return new Complex(re.minus(other.re), im.minus(other.im));
  }

  /** The product. */
  public Complex times(Complex other) {
    return new Complex(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  /** The product with a real number. */
  public Complex times(Real factor) {
    return new Complex(re.times(factor), im.times(factor));
  }

  /** The quotient, by Smith's method, which squares neither part and so does not overflow. */
  public Complex over(Complex other) {
    if (other.re.abs().compareTo(other.im.abs()) >= 0) {
      Real ratio = other.im.over(other.re);
      Real scale = other.re.plus(other.im.times(ratio));
      return new Complex(
          re.plus(im.times(ratio)).over(scale), im.minus(re.times(ratio)).over(scale));
    }
    Real ratio = other.re.over(other.im);
    Real scale = other.im.plus(other.re.times(ratio));
    return new Complex(re.times(ratio).plus(im).over(scale), im.times(ratio).minus(re).over(scale));
  }
}
