/** One colony at work: its passes, loyalty, recruitment, learning and stop rules. Internal. */
@NullMarked
package bco.kernel.colony;

import org.jspecify.annotations.NullMarked;
