/** One bee colony: its passes, loyalty, recruitment, stop rules and random numbers. */
@NullMarked
package bco.kernel;

import org.jspecify.annotations.NullMarked;
