/** The dissertation's constructive algorithms. */
@NullMarked
package bco.problems.pcmax.construct;

import org.jspecify.annotations.NullMarked;
