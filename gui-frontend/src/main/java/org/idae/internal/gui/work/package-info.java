/** Calculations off the event thread. */
@NullMarked
package org.idae.internal.gui.work;

import org.jspecify.annotations.NullMarked;
