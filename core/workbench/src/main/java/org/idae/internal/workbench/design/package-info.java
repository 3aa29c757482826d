/** The best chip, as a report and as a map. */
@NullMarked
package org.idae.internal.workbench.design;

import org.jspecify.annotations.NullMarked;
