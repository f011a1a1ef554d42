/** The master's blackboard, in memory or in a file. */
@NullMarked
package bco.parallel.blackboard;

import org.jspecify.annotations.NullMarked;
