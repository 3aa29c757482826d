/** How the results follow the inputs: Monte Carlo and sensitivities. */
@NullMarked
package org.idae.internal.studies.tolerance;

import org.jspecify.annotations.NullMarked;
