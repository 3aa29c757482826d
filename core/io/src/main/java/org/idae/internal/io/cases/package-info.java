/** Cases as users give them: in files, flags and forms. */
@NullMarked
package org.idae.internal.io.cases;

import org.jspecify.annotations.NullMarked;
