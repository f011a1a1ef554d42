package bco.solver;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.parallel.strategy.Strategy;
import bco.parallel.transport.TransportKind;
import java.util.function.ToIntFunction;

/** How many ranks a run has, what connects them, and how they cooperate. */
public record Layout(TransportKind transport, int ranks, Strategy strategy) {
  static final int MAX_RANKS = 16_384;

  /**
   * Reads the layout from options.
   *
   * @param transport the transport unless an option names one
   * @param available the ranks on offer, which a parallel run takes unless an option says how many
   */
  public static Layout of(
      Options options, TransportKind transport, ToIntFunction<TransportKind> available) {
    TransportKind chosen = options.choice("transport", transport);
    boolean parallel =
        options.has("strategy")
            ? options.choice("strategy", Strategy.SEQUENTIAL) != Strategy.SEQUENTIAL
            : chosen == TransportKind.MPI;
    int ranks = options.integer("ranks", 1, MAX_RANKS, parallel ? available.applyAsInt(chosen) : 1);
    Strategy strategy =
        options.choice("strategy", ranks == 1 ? Strategy.SEQUENTIAL : Strategy.RING);
    if (strategy == Strategy.SEQUENTIAL && ranks > 1) {
      throw InputException.ofInapplicableOption(
          "strategy", "sequential runs on one rank, not " + ranks);
    }
    if (strategy.searchers(ranks) < 1) {
      throw InputException.ofOption(
          "strategy",
          Words.label(strategy) + " needs --ranks 2 or more, since its master does not search");
    }
    return new Layout(chosen, ranks, strategy);
  }
}
