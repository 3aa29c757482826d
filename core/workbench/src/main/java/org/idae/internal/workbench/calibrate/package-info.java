/** The calibration of a sensor with standards, and the concentration of samples. */
@NullMarked
package org.idae.internal.workbench.calibrate;

import org.jspecify.annotations.NullMarked;
