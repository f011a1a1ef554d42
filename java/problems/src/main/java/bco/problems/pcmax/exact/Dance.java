package bco.problems.pcmax.exact;

/** Reads or writes the numbers of a dance in turn. */
public final class Dance {
  private int[] numbers = {};
  private int at;

  public void open(int[] target) {
    numbers = target;
    at = 0;
  }

  int left() {
    return numbers.length - at;
  }

  void putInt(int value) {
    numbers[at++] = value;
  }

  int getInt() {
    return numbers[at++];
  }

  public void putDouble(double value) {
    putLong(Double.doubleToRawLongBits(value));
  }

  public double getDouble() {
    return Double.longBitsToDouble(getLong());
  }

  void putLong(long value) {
    putInt((int) (value >> Integer.SIZE));
    putInt((int) value);
  }

  long getLong() {
    return ((long) getInt() << Integer.SIZE) | Integer.toUnsignedLong(getInt());
  }
}
