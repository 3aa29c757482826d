/** The case being edited, with its history and its checks. */
@NullMarked
package org.idae.internal.gui.document;

import org.jspecify.annotations.NullMarked;
