/** Fits potential steps and scans with the currents of a cell in time. */
@NullMarked
package org.idae.internal.studies.timefit;

import org.jspecify.annotations.NullMarked;
