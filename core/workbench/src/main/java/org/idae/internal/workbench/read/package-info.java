/** An instrument file as a tidy table and a figure. */
@NullMarked
package org.idae.internal.workbench.read;

import org.jspecify.annotations.NullMarked;
