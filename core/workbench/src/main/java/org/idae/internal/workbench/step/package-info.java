/** The currents after a potential step. */
@NullMarked
package org.idae.internal.workbench.step;

import org.jspecify.annotations.NullMarked;
