/** The one place that opens and decodes users' files: text, delimited tables and workbooks. */
@NullMarked
package org.idae.internal.io.input;

import org.jspecify.annotations.NullMarked;
