/** Who talks to whom: each strategy, and the role that it gives a rank. */
@NullMarked
package bco.parallel.strategy;

import org.jspecify.annotations.NullMarked;
