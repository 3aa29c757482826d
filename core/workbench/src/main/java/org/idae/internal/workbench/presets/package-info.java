/** Partial case files for common couples, chips, electrolytes and materials. */
@NullMarked
package org.idae.internal.workbench.presets;

import org.jspecify.annotations.NullMarked;
