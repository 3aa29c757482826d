/** Quantities as people type them, kept exact and in SI units. */
@NullMarked
package org.idae.api.units;

import org.jspecify.annotations.NullMarked;
