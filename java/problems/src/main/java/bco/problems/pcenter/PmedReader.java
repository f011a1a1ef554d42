package bco.problems.pcenter;

import bco.kernel.problem.Detection;
import bco.kernel.problem.Input;
import bco.kernel.problem.InputException;
import bco.kernel.problem.Source;
import bco.kernel.problem.Tokens;
import bco.kernel.problem.Words;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads OR-Library's pmed files: nodes, edges and p, then each edge's ends and length. */
final class PmedReader {
  private static final int NONE_APART = -1;

  private PmedReader() {}

  static Optional<Detection> detect(Source source, String format) {
    Tokens tokens = source.tokens();
    tokens.skipTitle();
    try {
      int line = tokens.line();
      int nodes = tokens.nextInt("", 1, Integer.MAX_VALUE);
      long edges = tokens.nextInt("", nodes - 1, Integer.MAX_VALUE);
      boolean onOneLine = tokens.line() == line;
      tokens.nextInt("", 1, nodes);
      if (tokens.remaining() == 3 * edges) {
        return Optional.of(Detection.fits(format));
      }
      boolean inThrees =
          onOneLine && tokens.line() > line && tokens.nextLine().split("\\s+", -1).length == 3;
      return inThrees ? Optional.of(Detection.resembles(format)) : Optional.empty();
    } catch (InputException notThisLayout) {
      return Optional.empty();
    }
  }

  static Graph read(Input input) {
    Tokens tokens = input.tokens();
    tokens.skipTitle();
    int nodes = tokens.nextInt("the number of nodes", 1, Graph.MAX_NODES);
    int edges = tokens.nextInt("the number of edges", 0, Graph.MAX_EDGES);
    int inFile = tokens.nextInt("the number of centers", 1, nodes);
    int centers = (int) input.options().number("centers", 1, nodes).orElse(inFile);
    // Of repeated edges the last counts.
    Map<Integer, Integer> lengthByEnds = new TreeMap<>();
    for (int edge = 0; edge < edges; edge++) {
      int from =
          tokens.nextInt("the first node of edge " + (edge + 1) + " of " + edges, 1, nodes) - 1;
      int to = tokens.nextInt("the edge's second node", 1, nodes) - 1;
      lengthByEnds.put(
          Math.min(from, to) * nodes + Math.max(from, to),
          tokens.nextInt("the edge's length", 0, Graph.longestEdge(nodes)));
    }
    tokens.expectEnd(Words.count(edges, "edge"));
    Graph graph =
        new Graph(
            nodes,
            centers,
            lengthByEnds.entrySet().stream()
                .flatMapToInt(
                    edge ->
                        IntStream.of(edge.getKey() / nodes, edge.getKey() % nodes, edge.getValue()))
                .toArray());
    int apart = firstApart(graph);
    if (apart != NONE_APART) {
      throw tokens.error(
          "expected a connected network, found no path from node 1 to node " + (apart + 1));
    }
    return graph;
  }

  private static int firstApart(Graph graph) {
    int[] parent = IntStream.range(0, graph.nodes()).toArray();
    for (int at = 0; at < graph.edges().length; at += 3) {
      parent[root(parent, graph.edges()[at])] = root(parent, graph.edges()[at + 1]);
    }
    return IntStream.range(0, parent.length)
        .filter(node -> root(parent, node) != root(parent, 0))
        .findFirst()
        .orElse(NONE_APART);
  }

  private static int root(int[] parent, int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
