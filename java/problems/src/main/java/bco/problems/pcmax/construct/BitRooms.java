package bco.problems.pcmax.construct;

/**
 * {@link Rooms} as a two-level bit set, for lengths in a narrow span: a search is two bit scans.
 */
final class BitRooms implements Rooms {
  static final int MAX_SPAN = Long.SIZE * Long.SIZE;

  private final long smallestRoom;
  private final long[] words;

  /** Machines with each room, less one. Meaningful only where the room's bit is set. */
  private final int[] spares;

  private long occupiedWords;

  BitRooms(long shortest, long longest) {
    smallestRoom = shortest + 1;
    spares = new int[(int) (longest - shortest) + 1];
    words = new long[(spares.length + Long.SIZE - 1) / Long.SIZE];
  }

  @Override
  public void clear() {
    for (; occupiedWords != 0; occupiedWords &= occupiedWords - 1) {
      words[Long.numberOfTrailingZeros(occupiedWords)] = 0;
    }
  }

  @Override
  public void add(long room) {
    int index = (int) (room - smallestRoom);
    long word = words[index >>> 6];
    spares[index] = (spares[index] + 1) & -(int) ((word >>> index) & 1);
    words[index >>> 6] = word | (1L << index);
    occupiedWords |= 1L << (index >>> 6);
  }

  @Override
  public long takeAbove(long length) {
    int from = (int) (length + 1 - smallestRoom);
    int at = from >>> 6;
    long candidates = words[at] & (-1L << from);
    if (candidates == 0) {
      long later = occupiedWords & (-2L << at);
      if (later == 0) {
        return NONE;
      }
      at = Long.numberOfTrailingZeros(later);
      candidates = words[at];
    }
    int index = (at << 6) + Long.numberOfTrailingZeros(candidates);
    long wasLast = (long) --spares[index] >>> 63;
    long word = words[at] ^ (wasLast << index);
    words[at] = word;
    occupiedWords ^= ((~word & (word - 1)) >>> 63) << at;
    return smallestRoom + index;
  }

  @Override
  public void copyFrom(Rooms rooms) {
    BitRooms other = (BitRooms) rooms;
    clear();
    occupiedWords = other.occupiedWords;
    for (long left = occupiedWords; left != 0; left &= left - 1) {
      int at = Long.numberOfTrailingZeros(left);
      words[at] = other.words[at];
      int first = at << 6;
      System.arraycopy(
          other.spares, first, spares, first, Math.min(Long.SIZE, spares.length - first));
    }
  }
}
