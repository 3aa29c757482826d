/** Finds the keys of a case at which a model meets measured data, whatever the technique. */
@NullMarked
package org.idae.internal.studies.inverse;

import org.jspecify.annotations.NullMarked;
