/** From instrument files and a case to fitted curves, their reports and their figures. */
@NullMarked
package org.idae.internal.workbench.fit;

import org.jspecify.annotations.NullMarked;
