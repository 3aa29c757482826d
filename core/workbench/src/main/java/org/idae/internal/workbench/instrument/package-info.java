/** Reads the voltammograms in the files that potentiostats save. */
@NullMarked
package org.idae.internal.workbench.instrument;

import org.jspecify.annotations.NullMarked;
