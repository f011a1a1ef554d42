/** Lower bounds that come before the search. */
@NullMarked
package bco.problems.pcmax.bound;

import org.jspecify.annotations.NullMarked;
