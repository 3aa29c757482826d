/** The window: its layout, menus, dialogs and files. */
@NullMarked
package org.idae.internal.gui.window;

import org.jspecify.annotations.NullMarked;
