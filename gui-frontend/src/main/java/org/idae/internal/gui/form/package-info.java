/** Fields and forms, built from declared parameters. */
@NullMarked
package org.idae.internal.gui.form;

import org.jspecify.annotations.NullMarked;
