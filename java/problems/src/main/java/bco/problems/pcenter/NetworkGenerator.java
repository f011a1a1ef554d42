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

/** Makes a random network with a planted optimum, or a grid of streets, which is far harder. */
final class NetworkGenerator implements Generator {
  private static final int SHORTEST_STREET = 50;

  private enum Kind {
    PLANTED,
    GRID
  }

  @Override
  public List<OptionHelp> options() {
    return List.of(
        new OptionHelp("nodes", "N", "The number of nodes (default 200)."),
        new OptionHelp(
            "centers", "P", "The number of centers, under half of the nodes (default: a tenth)."),
        new OptionHelp("kind", "NAME", "planted (default), whose optimum is known, or grid."),
        new OptionHelp("optimum", "R", "planted: the optimal radius (default 100)."));
  }

  @Override
  public String generate(Options options, Rng random, Writer out) throws IOException {
    int nodes = options.integer("nodes", 3, Graph.MAX_NODES, 200);
    int hubs = options.integer("centers", 1, (nodes - 1) / 2, Math.max(1, nodes / 10));
    if (options.choice("kind", Kind.PLANTED) == Kind.GRID) {
      options.rejectUnread("for --kind grid");
      write(nodes, hubs, grid(nodes, random), out);
      return nodes + " nodes, " + Words.count(hubs, "center") + ", optimum not known";
    }
    int radius = options.integer("optimum", 1, Graph.longestEdge(nodes) / 2, 100);
    write(nodes, hubs, planted(nodes, hubs, radius, random), out);
    return nodes + " nodes, " + Words.count(hubs, "center") + ", optimum " + radius;
  }

  private static Map<Integer, Integer> grid(int nodes, Rng random) {
    int width = (int) Math.ceil(Math.sqrt(nodes));
    Map<Integer, Integer> lengthByEnds = new TreeMap<>();
    for (int node = 1; node <= nodes; node++) {
      for (int other : new int[] {node % width == 0 ? nodes + 1 : node + 1, node + width}) {
        if (other <= nodes) {
          lengthByEnds.put(
              node * (nodes + 1) + other, SHORTEST_STREET + random.nextInt(SHORTEST_STREET));
        }
      }
    }
    return lengthByEnds;
  }

  /**
   * Every node has an edge of at most the radius to a hub, so that can be reached. And one node
   * more than there are hubs has no edge but one of exactly that length; one of them is no center.
   */
  private static Map<Integer, Integer> planted(int nodes, int hubs, int radius, Rng random) {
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
    return lengthByEnds;
  }

  private static void write(int nodes, int centers, Map<Integer, Integer> lengthByEnds, Writer out)
      throws IOException {
    out.write(nodes + " " + lengthByEnds.size() + " " + centers + "\n");
    for (Map.Entry<Integer, Integer> edge : lengthByEnds.entrySet()) {
      out.write(
          edge.getKey() / (nodes + 1)
              + " "
              + edge.getKey() % (nodes + 1)
              + " "
              + edge.getValue()
              + "\n");
    }
  }
}
