/** The MPI transport, on Open MPI's official Java bindings or on bco's own bridge to any MPI. */
@NullMarked
package bco.mpi;

import org.jspecify.annotations.NullMarked;
