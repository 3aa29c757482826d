/** The best pair of combs under fabrication limits. */
@NullMarked
package org.idae.internal.studies.design;

import org.jspecify.annotations.NullMarked;
