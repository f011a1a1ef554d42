package bco.problems.pcmax.exact;

import java.util.Arrays;
import org.agrona.collections.Hashing;

/** The tasks of one machine, as their kinds: longest first, and a kind once for each task. */
final class Pattern {
  final int[] kinds;
  int size;

  Pattern(int mostTasks) {
    kinds = new int[mostTasks];
  }

  void clear() {
    size = 0;
  }

  void add(int kind) {
    int place = size++;
    for (; place > 0 && kinds[place - 1] > kind; place--) {
      kinds[place] = kinds[place - 1];
    }
    kinds[place] = kind;
  }

  boolean isSameAs(Pattern other) {
    return Arrays.equals(kinds, 0, size, other.kinds, 0, other.size);
  }

  int hash() {
    int hash = 1;
    for (int place = 0; place < size; place++) {
      hash = Hashing.hash(hash + kinds[place]);
    }
    return hash;
  }

  long load(long[] lengths) {
    long load = 0;
    for (int place = 0; place < size; place++) {
      load += lengths[kinds[place]];
    }
    return load;
  }

  double worth(double[] prices) {
    double worth = 0;
    for (int place = 0; place < size; place++) {
      worth += prices[kinds[place]];
    }
    return worth;
  }
}
