/** The lower bound. */
@NullMarked
package bco.problems.tsp.bound;

import org.jspecify.annotations.NullMarked;
