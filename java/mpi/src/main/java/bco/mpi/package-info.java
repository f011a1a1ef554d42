/** The transport over Open MPI's Java bindings. No other package imports them. */
@NullMarked
package bco.mpi;

import org.jspecify.annotations.NullMarked;
