/** Tables and figures of the concentration field and of the current density. */
@NullMarked
package org.idae.internal.workbench.field;

import org.jspecify.annotations.NullMarked;
