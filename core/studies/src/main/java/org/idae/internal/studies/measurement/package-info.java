/** What an instrument recorded, apart from the file that held it. */
@NullMarked
package org.idae.internal.studies.measurement;

import org.jspecify.annotations.NullMarked;
