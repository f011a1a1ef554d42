/** The cities of an instance, and which are near each other. */
@NullMarked
package bco.problems.tsp.model;

import org.jspecify.annotations.NullMarked;
