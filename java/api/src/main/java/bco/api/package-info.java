/** Runs searches from a Java program. Start at {@link bco.api.Bco}. Part of the public API. */
@NullMarked
package bco.api;

import org.jspecify.annotations.NullMarked;
