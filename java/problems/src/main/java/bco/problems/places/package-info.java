/** Places and the distances between them, as the TSP and p-center read them. */
@NullMarked
package bco.problems.places;

import org.jspecify.annotations.NullMarked;
