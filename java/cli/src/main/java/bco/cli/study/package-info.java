/** The commands that work on a study. */
@NullMarked
package bco.cli.study;

import org.jspecify.annotations.NullMarked;
