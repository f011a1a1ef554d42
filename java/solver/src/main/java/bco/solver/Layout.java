package bco.solver;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.parallel.strategy.Strategy;
import bco.parallel.transport.TransportKind;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * How many ranks a run has, what connects them, and how they cooperate.
 *
 * @param topology the name of the graph, if that is the strategy
 */
public record Layout(
    TransportKind transport,
    int ranks,
    Strategy strategy,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String topology) {
  static final int MAX_RANKS = 16_384;

  public Layout(TransportKind transport, int ranks, Strategy strategy) {
    this(transport, ranks, strategy, null);
  }

  /** Takes a name that is no strategy's own for that of a graph. */
  public static Layout named(TransportKind transport, int ranks, String name) {
    Strategy strategy = Strategy.called(name);
    return new Layout(transport, ranks, strategy, strategy == Strategy.GRAPH ? name : null);
  }

  public String strategyName() {
    return topology != null ? topology : Words.label(strategy);
  }

  /**
   * Reads {@code --strategy}. A name that is not bco's own is looked for among the plugins' later.
   */
  public static Optional<String> strategyIn(Options options) {
    return options.text("strategy").map(name -> name.strip().toLowerCase(Locale.ROOT));
  }

  /**
   * Reads the layout from options.
   *
   * @param transport the transport unless an option names one
   * @param available the ranks on offer, which a parallel run takes unless an option says how many
   */
  public static Layout of(
      Options options, TransportKind transport, ToIntFunction<TransportKind> available) {
    TransportKind chosen = options.choice("transport", transport);
    Optional<String> name = strategyIn(options);
    boolean parallel =
        name.map(given -> Strategy.called(given) != Strategy.SEQUENTIAL)
            .orElse(chosen == TransportKind.MPI);
    int ranks = options.integer("ranks", 1, MAX_RANKS, parallel ? available.applyAsInt(chosen) : 1);
    Strategy strategy =
        name.map(Strategy::called).orElse(ranks == 1 ? Strategy.SEQUENTIAL : Strategy.RING);
    if (strategy == Strategy.SEQUENTIAL && ranks > 1) {
      throw InputException.ofInapplicableOption(
          "strategy", "sequential runs on one rank, not " + ranks);
    }
    if (strategy.searchers(ranks) < 1) {
      throw InputException.ofOption(
          "strategy",
          Words.label(strategy) + " needs --ranks 2 or more, since its master does not search");
    }
    return named(chosen, ranks, name.orElse(Words.label(strategy)));
  }
}
