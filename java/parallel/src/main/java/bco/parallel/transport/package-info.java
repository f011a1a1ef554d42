/** How ranks reach each other: the interfaces that every transport implements, and threads. */
@NullMarked
package bco.parallel.transport;

import org.jspecify.annotations.NullMarked;
