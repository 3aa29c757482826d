/** What an analysis declares, is asked and answers. Both frontends are built from it. */
@NullMarked
package org.idae.internal.workbench.analysis;

import org.jspecify.annotations.NullMarked;
