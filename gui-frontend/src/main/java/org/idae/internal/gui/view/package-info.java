/** The views of a case: each asks the workbench for a result and shows it. */
@NullMarked
package org.idae.internal.gui.view;

import org.jspecify.annotations.NullMarked;
