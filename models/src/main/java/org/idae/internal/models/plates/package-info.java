/** A thin-layer or nanogap cell, for comparison with a comb. */
@NullMarked
package org.idae.internal.models.plates;

import org.jspecify.annotations.NullMarked;
