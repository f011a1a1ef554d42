/** The terminal: output, the status line and signals. */
@NullMarked
package bco.cli.console;

import org.jspecify.annotations.NullMarked;
