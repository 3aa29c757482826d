/** The lithography mask of two combs, and the files that a mask shop takes. */
@NullMarked
package org.idae.internal.io.mask;

import org.jspecify.annotations.NullMarked;
