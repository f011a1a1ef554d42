package bco.problems.pcenter;

import bco.kernel.Rng;
import bco.kernel.problem.Generator;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * Makes a random network with a planted optimum R. Every node has an edge of at most R to one of p
 * hubs, so R can be reached. And p + 1 nodes have no edge but one of exactly R; one of them is no
 * center, so less cannot.
 */
final class NetworkGenerator implements Generator {
  @Override
  public List<OptionHelp> options() {
    return List.of(
        new OptionHelp("nodes", "N", "The number of nodes (default 200)."),
        new OptionHelp(
            "centers", "P", "The number of centers, under half of the nodes (default: a tenth)."),
        new OptionHelp("optimum", "R", "The optimal radius (default 100)."));
  }

  @Override
  public String generate(Options options, Rng random, Writer out) throws IOException {
    int nodes = options.integer("nodes", 3, Graph.MAX_NODES, 200);
    int hubs = options.integer("centers", 1, (nodes - 1) / 2, Math.max(1, nodes / 10));
    int radius = options.integer("optimum", 1, Graph.longestEdge(nodes) / 2, 100);
    int inner = nodes - hubs - 1;
    int[] number = IntStream.rangeClosed(1, nodes).toArray();
    random.shuffle(number);
    Map<Integer, Integer> lengthByEnds = new TreeMap<>();
    IntBinaryOperator ends =
        (from, to) ->
            Math.min(number[from], number[to]) * (nodes + 1) + Math.max(number[from], number[to]);
    for (int node = hubs; node < nodes; node++) {
      lengthByEnds.put(
          ends.applyAsInt(node, node % hubs),
          node >= inner ? radius : radius - random.nextInt(1 + radius / 4));
    }
    for (int node = 1; node < inner; node++) {
      for (int other : new int[] {node - 1, random.nextInt(node), random.nextInt(node)}) {
        lengthByEnds.putIfAbsent(
            ends.applyAsInt(node, other), 1 + radius / 4 + random.nextInt(radius));
      }
    }
    out.write(nodes + " " + lengthByEnds.size() + " " + hubs + "\n");
    for (Map.Entry<Integer, Integer> edge : lengthByEnds.entrySet()) {
      out.write(
          edge.getKey() / (nodes + 1)
              + " "
              + edge.getKey() % (nodes + 1)
              + " "
              + edge.getValue()
              + "\n");
    }
    return nodes + " nodes, " + Words.count(hubs, "center") + ", optimum " + radius;
  }
}
