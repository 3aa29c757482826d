/** Reads the curves and spectra in the files that potentiostats save. */
@NullMarked
package org.idae.internal.io.instrument;

import org.jspecify.annotations.NullMarked;
