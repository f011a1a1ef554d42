/** What the author of a problem's algorithms implements and calls. Part of the public API. */
@NullMarked
package bco.kernel;

import org.jspecify.annotations.NullMarked;
