/** Least squares for any model, with intervals that hold when the residuals are correlated. */
@NullMarked
package org.idae.internal.studies.leastsquares;

import org.jspecify.annotations.NullMarked;
