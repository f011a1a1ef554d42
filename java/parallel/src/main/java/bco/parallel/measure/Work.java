package bco.parallel.measure;

import bco.kernel.StopReason;
import bco.kernel.colony.RecruitmentCounts;
import bco.kernel.colony.StopRules;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The searching that a rank did.
 *
 * @param bees zero for a rank that did not search
 * @param bound the best lower bound that the rank knew at the end
 * @param stop the rule that ended it, or null if another rank did
 */
public record Work(
    int bees,
    int passes,
    long iterations,
    long moves,
    RecruitmentCounts recruitment,
    long bound,
    @Nullable StopReason stop) {
  public static final Work NONE =
      new Work(0, 0, 0, 0, RecruitmentCounts.NONE, StopRules.UNREACHABLE, null);

  void write(DataOutputStream out) throws IOException {
    out.writeInt(bees);
    out.writeInt(passes);
    for (long value :
        new long[] {
          iterations,
          moves,
          recruitment.backwardPasses(),
          recruitment.recruiters(),
          recruitment.allEqual(),
          recruitment.allLoyal(),
          bound
        }) {
      out.writeLong(value);
    }
    out.writeByte(stop == null ? -1 : stop.ordinal());
  }

  static Work read(DataInputStream in) throws IOException {
    return new Work(
        in.readInt(),
        in.readInt(),
        in.readLong(),
        in.readLong(),
        new RecruitmentCounts(in.readLong(), in.readLong(), in.readLong(), in.readLong()),
        in.readLong(),
        readStop(in.readByte()));
  }

  private static @Nullable StopReason readStop(int ordinal) {
    return ordinal < 0 ? null : StopReason.values()[ordinal];
  }
}
