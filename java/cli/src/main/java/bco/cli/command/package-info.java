/** What a command is, and how its arguments are read. */
@NullMarked
package bco.cli.command;

import org.jspecify.annotations.NullMarked;
