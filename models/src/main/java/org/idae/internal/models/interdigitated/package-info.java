/**
 * The exact steady state of an endless interdigitated array under a roof, and its closed-form
 * approximations: Guajardo Yévenes and Surareungchai, arXiv:1903.02727 (2019).
 *
 * <p>In the formulas a and b are the half widths of bands A and B, g the gap, W = a + g + b, H the
 * height, and r = x + iz. S and c are those of {@link org.idae.api.elliptic.Theta}, and k is the
 * paper's k_ρ. The paper's expressions subtract numbers that are both close to 1; the ones here are
 * the same functions written as products of S, which do not.
 */
@NullMarked
package org.idae.internal.models.interdigitated;

import org.jspecify.annotations.NullMarked;
