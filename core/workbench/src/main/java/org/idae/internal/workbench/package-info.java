/** What both frontends share: wiring, precision and the start of the program. */
@NullMarked
package org.idae.internal.workbench;

import org.jspecify.annotations.NullMarked;
