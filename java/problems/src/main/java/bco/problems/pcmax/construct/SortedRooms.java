package bco.problems.pcmax.construct;

/** {@link Rooms} as a sorted array, for lengths of any size. */
final class SortedRooms implements Rooms {
  private final long[] rooms;
  private int size;

  SortedRooms(int machines) {
    rooms = new long[machines];
  }

  @Override
  public void clear() {
    size = 0;
  }

  @Override
  public void add(long room) {
    int at = firstAbove(room);
    System.arraycopy(rooms, at, rooms, at + 1, size++ - at);
    rooms[at] = room;
  }

  @Override
  public long takeAbove(long length) {
    if (size == 0 || rooms[size - 1] <= length) {
      return NONE;
    }
    int at = firstAbove(length);
    long room = rooms[at];
    System.arraycopy(rooms, at + 1, rooms, at, --size - at);
    return room;
  }

  @Override
  public void copyFrom(Rooms other) {
    SortedRooms sorted = (SortedRooms) other;
    size = sorted.size;
    System.arraycopy(sorted.rooms, 0, rooms, 0, size);
  }

  private int firstAbove(long value) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rooms[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
