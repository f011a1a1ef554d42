/** The dissertation's constructive algorithm. */
@NullMarked
package bco.problems.tsp.construct;

import org.jspecify.annotations.NullMarked;
