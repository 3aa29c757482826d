/** The small-signal impedance between the electrodes, from the response of any cell. */
@NullMarked
package org.idae.internal.api.impedance;

import org.jspecify.annotations.NullMarked;
