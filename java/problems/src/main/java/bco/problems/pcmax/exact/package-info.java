/** Branch and price: the search that the linear relaxation leads. */
@NullMarked
package bco.problems.pcmax.exact;

import org.jspecify.annotations.NullMarked;
