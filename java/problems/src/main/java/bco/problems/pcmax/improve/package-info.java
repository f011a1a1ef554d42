/** The bees of the default solver. */
@NullMarked
package bco.problems.pcmax.improve;

import org.jspecify.annotations.NullMarked;
