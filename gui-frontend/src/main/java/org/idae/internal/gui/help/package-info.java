/** The manual, shown in a window of its own. */
@NullMarked
package org.idae.internal.gui.help;

import org.jspecify.annotations.NullMarked;
