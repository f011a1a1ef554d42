/** The vertex p-center problem. It uses the public API alone. */
@NullMarked
package bco.problems.pcenter;

import org.jspecify.annotations.NullMarked;
