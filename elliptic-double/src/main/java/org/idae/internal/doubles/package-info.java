/** The backend {@code double}: elliptic functions in IEEE double precision. */
@NullMarked
package org.idae.internal.doubles;

import org.jspecify.annotations.NullMarked;
