/** The start of the desktop program. */
@NullMarked
package org.idae.internal.gui;

import org.jspecify.annotations.NullMarked;
