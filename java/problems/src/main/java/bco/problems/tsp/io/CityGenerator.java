package bco.problems.tsp.io;

import bco.kernel.Rng;
import bco.kernel.problem.Generator;
import bco.kernel.problem.InputException;
import bco.kernel.problem.OptionHelp;
import bco.kernel.problem.Options;
import bco.kernel.problem.Words;
import bco.problems.places.Cities;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes cities at random in a square, or along a hidden loop on a lattice. */
public final class CityGenerator implements Generator {
  private static final int SQUARE = 1_000_000;
  private static final int SPACING = 100;

  private enum Kind {
    PLANTED,
    UNIFORM
  }

  private record Point(int x, int y) {}

  @Override
  public List<OptionHelp> options() {
    return List.of(
        new OptionHelp("cities", "N", "The number of cities (default 100)."),
        new OptionHelp("kind", "NAME", "planted (default), whose optimum is known, or uniform."));
  }

  @Override
  public String generate(Options options, Rng random, Writer out) throws IOException {
    int count = options.integer("cities", 4, Cities.MAX_CITIES, 100);
    Kind kind = options.choice("kind", Kind.PLANTED);
    if (kind == Kind.PLANTED && count % 2 == 1) {
      throw InputException.ofOption(
          "cities", "must be even for a loop on a lattice; or use --kind uniform");
    }
    List<Point> points =
        kind == Kind.PLANTED
            ? loop(count, random)
            : Stream.generate(() -> new Point(random.nextInt(SQUARE), random.nextInt(SQUARE)))
                .limit(count)
                .toList();
    int[] order = IntStream.range(0, count).toArray();
    random.shuffle(order);
    out.write(
        "NAME : "
            + Words.label(kind)
            + count
            + "\nTYPE : TSP\nDIMENSION : "
            + count
            + "\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n");
    for (int city = 0; city < count; city++) {
      out.write(
          (city + 1)
              + " "
              + points.get(order[city]).x()
              + " "
              + points.get(order[city]).y()
              + "\n");
    }
    out.write("EOF\n");
    return count
        + " cities, "
        + (kind == Kind.PLANTED ? "optimum " + (long) SPACING * count : "optimum not known");
  }

  /**
   * Grows a loop of unit steps by pushing one of its edges out sideways, again and again. No two
   * lattice points are nearer than a step, so no tour is shorter.
   */
  private static List<Point> loop(int count, Rng random) {
    List<Point> points =
        new ArrayList<>(
            List.of(
                new Point(0, 0),
                new Point(SPACING, 0),
                new Point(SPACING, SPACING),
                new Point(0, SPACING)));
    Set<Point> taken = new HashSet<>(points);
    int[] next = new int[count];
    Arrays.setAll(next, point -> (point + 1) % 4);
    while (points.size() < count) {
      int edge = random.nextInt(points.size());
      Point from = points.get(edge);
      Point to = points.get(next[edge]);
      int side = 2 * random.nextInt(2) - 1;
      int dx = side * (to.y() - from.y());
      int dy = side * (from.x() - to.x());
      List<Point> pushed =
          List.of(new Point(from.x() + dx, from.y() + dy), new Point(to.x() + dx, to.y() + dy));
      if (Collections.disjoint(taken, pushed)) {
        next[points.size() + 1] = next[edge];
        next[points.size()] = points.size() + 1;
        next[edge] = points.size();
        points.addAll(pushed);
        taken.addAll(pushed);
      }
    }
    return points;
  }
}
