/**
 * SAT by local search. The cost is the number of false clauses, and a solution has a bit a
 * variable.
 */
@NullMarked
package bco.problems.sat;

import org.jspecify.annotations.NullMarked;
