/** The commands, and the wiring of everything else. */
@NullMarked
package bco.cli;

import org.jspecify.annotations.NullMarked;
