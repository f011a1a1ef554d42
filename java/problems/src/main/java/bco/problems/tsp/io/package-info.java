/** Reading and writing TSPLIB files. */
@NullMarked
package bco.problems.tsp.io;

import org.jspecify.annotations.NullMarked;
