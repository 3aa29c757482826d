/** A calibration line, and the concentrations that are read from it. */
@NullMarked
package org.idae.internal.studies.calibration;

import org.jspecify.annotations.NullMarked;
