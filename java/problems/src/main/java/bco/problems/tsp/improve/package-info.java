/** The bees of the default solver: local search, and edge assembly. */
@NullMarked
package bco.problems.tsp.improve;

import org.jspecify.annotations.NullMarked;
