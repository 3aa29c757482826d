/** From a measured voltammogram to its plateau, its half-wave potential and what they imply. */
@NullMarked
package org.idae.internal.studies.fit;

import org.jspecify.annotations.NullMarked;
