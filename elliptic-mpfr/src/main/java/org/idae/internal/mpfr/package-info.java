/**
 * The backend {@code mpfr}: elliptic functions at any precision, in pure Java. It takes and gives
 * decimals and computes in binary. Each function works with a few more bits than its caller has and
 * rounds once, so its result is right to about one unit in the last place.
 */
@NullMarked
package org.idae.internal.mpfr;

import org.jspecify.annotations.NullMarked;
