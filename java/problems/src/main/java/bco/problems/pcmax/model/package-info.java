/** The tasks and machines of an instance. */
@NullMarked
package bco.problems.pcmax.model;

import org.jspecify.annotations.NullMarked;
