/** Grids of cases, and work on many cases that keeps their order. */
@NullMarked
package org.idae.internal.studies.sweep;

import org.jspecify.annotations.NullMarked;
