/**
 * Many cases at once. A formula written for one case runs on numbers that hold one double for each
 * case, in lanes, so that the processor works on arrays and the formula is not written again.
 */
@NullMarked
package org.idae.internal.api.bulk;

import org.jspecify.annotations.NullMarked;
