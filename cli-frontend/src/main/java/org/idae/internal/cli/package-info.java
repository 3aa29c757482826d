/** The command line. A command reads flags, calls the workbench and prints; it holds no physics. */
@NullMarked
package org.idae.internal.cli;

import org.jspecify.annotations.NullMarked;
