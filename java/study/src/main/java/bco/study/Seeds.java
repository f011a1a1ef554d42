package bco.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Ascending seeds, held as ranges. */
public record Seeds(List<Range> ranges) {
  /** The seeds from first to last, both included. */
  public record Range(long first, long last) {}

  public static Seeds of(LongStream ascending) {
    List<Range> ranges = new ArrayList<>();
    ascending.forEachOrdered(
        seed -> {
          int end = ranges.size() - 1;
          if (end >= 0 && ranges.get(end).last() + 1 == seed) {
            ranges.set(end, new Range(ranges.get(end).first(), seed));
          } else {
            ranges.add(new Range(seed, seed));
          }
        });
    return new Seeds(List.copyOf(ranges));
  }

  public LongStream stream() {
    return ranges.stream()
        .flatMapToLong(range -> LongStream.rangeClosed(range.first(), range.last()));
  }

  public boolean contains(long seed) {
    return ranges.stream().anyMatch(range -> range.first() <= seed && seed <= range.last());
  }

  public long count() {
    return ranges.stream().mapToLong(range -> range.last() - range.first() + 1).sum();
  }
}
