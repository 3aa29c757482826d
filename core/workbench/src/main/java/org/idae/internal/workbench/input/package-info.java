/** The one place that opens and decodes users' files: text, delimited tables and workbooks. */
@NullMarked
package org.idae.internal.workbench.input;

import org.jspecify.annotations.NullMarked;
