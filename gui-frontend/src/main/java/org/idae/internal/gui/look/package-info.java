/** Themes, preferences and plain-text components. */
@NullMarked
package org.idae.internal.gui.look;

import org.jspecify.annotations.NullMarked;
