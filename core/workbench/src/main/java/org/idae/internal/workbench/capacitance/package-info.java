/** The capacitance between the combs, and what a measured one implies. */
@NullMarked
package org.idae.internal.workbench.capacitance;

import org.jspecify.annotations.NullMarked;
