/** Starting bco again as the ranks of an MPI job. */
@NullMarked
package bco.cli.launch;

import org.jspecify.annotations.NullMarked;
