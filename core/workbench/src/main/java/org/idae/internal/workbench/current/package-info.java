/** The limiting current and what follows from the geometry. */
@NullMarked
package org.idae.internal.workbench.current;

import org.jspecify.annotations.NullMarked;
