/** Tables and figures of current against potential. */
@NullMarked
package org.idae.internal.workbench.voltammogram;

import org.jspecify.annotations.NullMarked;
