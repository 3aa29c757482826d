/** What a measured capacitance says about a case. */
@NullMarked
package org.idae.internal.studies.capacitance;

import org.jspecify.annotations.NullMarked;
