/** Numbers and elliptic functions at a precision that the user picks. */
@NullMarked
package org.idae.api.elliptic;

import org.jspecify.annotations.NullMarked;
