/** Recomputes the figures and tables of arXiv:1903.02727, and sets them beside what it prints. */
@NullMarked
package org.idae.internal.workbench.paper;

import org.jspecify.annotations.NullMarked;
