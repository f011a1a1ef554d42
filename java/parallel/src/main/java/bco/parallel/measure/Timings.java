package bco.parallel.measure;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/** A histogram of durations in nanoseconds, and their exact total, for each {@link Activity}. */
public final class Timings {
  private static final long LONGEST_NANOS = TimeUnit.HOURS.toNanos(1);
  private static final int SIGNIFICANT_DIGITS = 2;

  private final Histogram[] histograms = new Histogram[Activity.values().length];
  private final long[] totalNanos = new long[histograms.length];

  public Timings() {
    Arrays.setAll(histograms, activity -> new Histogram(LONGEST_NANOS, SIGNIFICANT_DIGITS));
  }

  public Histogram histogram(Activity activity) {
    return histograms[activity.ordinal()];
  }

  public long totalNanos(Activity activity) {
    return totalNanos[activity.ordinal()];
  }

  public void add(Timings other) {
    for (int i = 0; i < histograms.length; i++) {
      if (other.histograms[i].getTotalCount() > 0) {
        histograms[i].add(other.histograms[i]);
      }
      totalNanos[i] += other.totalNanos[i];
    }
  }

  /** Records that so many repeats took this long together. With none, only the total grows. */
  void record(Activity activity, long nanos, int repeats) {
    totalNanos[activity.ordinal()] += nanos;
    if (repeats > 0) {
      long each = repeats == 1 ? nanos : nanos / repeats;
      histogram(activity).recordValueWithCount(Math.max(0, Math.min(each, LONGEST_NANOS)), repeats);
    }
  }

  void write(DataOutputStream out) throws IOException {
    ByteBuffer encoded = ByteBuffer.allocate(histograms[0].getNeededByteBufferCapacity());
    for (int i = 0; i < histograms.length; i++) {
      out.writeLong(totalNanos[i]);
      int length = histograms[i].encodeIntoByteBuffer(encoded.clear());
      out.writeInt(length);
      out.write(encoded.array(), 0, length);
    }
  }

  static Timings read(DataInputStream in) throws IOException {
    Timings timings = new Timings();
    for (int i = 0; i < timings.histograms.length; i++) {
      timings.totalNanos[i] = in.readLong();
      timings.histograms[i] =
          Histogram.decodeFromByteBuffer(ByteBuffer.wrap(in.readNBytes(in.readInt())), 0);
    }
    return timings;
  }
}
