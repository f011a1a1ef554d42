/** What a problem provides, and the input and option handling that all problems share. */
@NullMarked
package bco.kernel.problem;

import org.jspecify.annotations.NullMarked;
