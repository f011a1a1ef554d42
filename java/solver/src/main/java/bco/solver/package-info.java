/** One run: its settings, its identity, and its checked result. */
@NullMarked
package bco.solver;

import org.jspecify.annotations.NullMarked;
