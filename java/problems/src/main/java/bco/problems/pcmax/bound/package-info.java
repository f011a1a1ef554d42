/** Lower bounds, before and during the search. */
@NullMarked
package bco.problems.pcmax.bound;

import org.jspecify.annotations.NullMarked;
