/** The commands that work on one instance. */
@NullMarked
package bco.cli.solve;

import org.jspecify.annotations.NullMarked;
