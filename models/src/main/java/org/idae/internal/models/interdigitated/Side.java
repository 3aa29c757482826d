package org.idae.internal.models.interdigitated;

import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;

/**
 * The cell seen from one band. The formulas are written for A; they hold for B in the mirror image,
 * with a and b exchanged and 1 − ξ for ξ.
 *
 * @param mirrored whether the band is B
 * @param own the half width of this band, a in the formulas
 * @param other the half width of the other band, b in the formulas
 * @param gap g
 * @param scale S(b + g)/S(a)
 */
record Side(boolean mirrored, Real own, Real other, Real gap, Real scale) {
  Side(boolean mirrored, Real own, Real other, Real gap, Theta theta) {
    this(mirrored, own, other, gap, theta.at(other.plus(gap)).over(theta.at(own)));
  }
}
