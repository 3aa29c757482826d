/**
 * Figures that draw themselves in a window or a file. Describe a panel with {@link
 * org.idae.internal.figures.Plot}, in SI units, and arrange panels in a {@link
 * org.idae.internal.figures.Figure}.
 */
@NullMarked
package org.idae.internal.figures;

import org.jspecify.annotations.NullMarked;
