package bco.problems.pcenter;

import bco.kernel.problem.Fingerprint;
import bco.problems.places.Places;
import java.util.Optional;

/** Nodes from 0, of which some become centers: those of a graph, or places. */
sealed interface Network permits Graph, Sites {
  int nodes();

  int centers();

  Fingerprint fingerprint();

  Distances distances();

  /** Asks the independent checker. */
  long radius(int[] chosen);

  /** Returns the places that the nodes are, if they came as such. */
  Optional<Places> places();
}
