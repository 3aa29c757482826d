/**
 * Figures that draw themselves in a window or a file. Describe a panel with {@link
 * org.idae.internal.workbench.figure.Plot}, in SI units, and arrange panels in a {@link
 * org.idae.internal.workbench.figure.Figure}.
 */
@NullMarked
package org.idae.internal.workbench.figure;

import org.jspecify.annotations.NullMarked;
