/** Cases as users give them: in files, flags and forms. */
@NullMarked
package org.idae.internal.workbench.cases;

import org.jspecify.annotations.NullMarked;
