/** The symmetric travelling salesman problem. It uses the public API alone. */
@NullMarked
package bco.problems.tsp;

import org.jspecify.annotations.NullMarked;
