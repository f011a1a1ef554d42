/** What ranks send each other, and the channels that carry it. */
@NullMarked
package bco.parallel.message;

import org.jspecify.annotations.NullMarked;
