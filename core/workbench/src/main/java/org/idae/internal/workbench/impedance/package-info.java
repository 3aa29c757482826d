/** The spectrum between the combs. */
@NullMarked
package org.idae.internal.workbench.impedance;

import org.jspecify.annotations.NullMarked;
