/** The mask of a case. */
@NullMarked
package org.idae.internal.workbench.mask;

import org.jspecify.annotations.NullMarked;
