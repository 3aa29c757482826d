/** Many cases, from a grid or a table, as rows and as a figure. */
@NullMarked
package org.idae.internal.workbench.sweep;

import org.jspecify.annotations.NullMarked;
