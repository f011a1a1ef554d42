package bco.solver.record;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import org.HdrHistogram.Histogram;

/** A histogram as text: HdrHistogram's compressed form in Base64, as in its log files. */
public final class HistogramText {
  private HistogramText() {}

  public static String encode(Histogram histogram) {
    ByteBuffer bytes = ByteBuffer.allocate(histogram.getNeededByteBufferCapacity());
    byte[] encoded = new byte[histogram.encodeIntoCompressedByteBuffer(bytes, Deflater.BEST_SPEED)];
    bytes.get(0, encoded);
    return Base64.getEncoder().encodeToString(encoded);
  }

  public static Histogram decode(String text) {
    try {
      return Histogram.decodeFromCompressedByteBuffer(
          ByteBuffer.wrap(Base64.getDecoder().decode(text)), 0);
    } catch (DataFormatException e) {
      throw new IllegalArgumentException("not a histogram", e);
    }
  }
}
