/** From a file to an instance: problems, plugins, and the options that they offer. */
@NullMarked
package bco.solver.input;

import org.jspecify.annotations.NullMarked;
