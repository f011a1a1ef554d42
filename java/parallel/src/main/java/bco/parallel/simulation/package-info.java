/** The simulated transport: real strategies and colonies in virtual time. */
@NullMarked
package bco.parallel.simulation;

import org.jspecify.annotations.NullMarked;
