/** The keys of a case that a measured impedance spectrum implies. */
@NullMarked
package org.idae.internal.studies.spectrum;

import org.jspecify.annotations.NullMarked;
