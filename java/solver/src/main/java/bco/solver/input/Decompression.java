package bco.solver.input;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Map;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Unpacks gzip, xz and bzip2, which are known by their first bytes and not by a file's name. */
final class Decompression {
  private static final Map<String, String> FORMAT_BY_MAGIC =
      Map.of("1f8b", "gz", "fd377a585a00", "xz", "425a68", "bzip2");
  private static final Map<String, String> REFUSED_BY_MAGIC =
      Map.of(
          "504b0304",
          "a zip archive or a workbook, so unpack it or save it as CSV",
          "d0cf11e0",
          "a workbook, so save it as CSV",
          "28b52ffd",
          "packed with zstd");
  private static final int MOST_DECODER_KILOBYTES = 1 << 19;

  private Decompression() {}

  static byte[] unpack(String name, byte[] content) {
    String other =
        REFUSED_BY_MAGIC.get(HexFormat.of().formatHex(content, 0, Math.min(content.length, 4)));
    if (other != null) {
      throw new InputException(
          name + " is " + other + "; bco reads text, also packed with gzip, xz or bzip2");
    }
    String start = HexFormat.of().formatHex(content, 0, Math.min(content.length, 6));
    return FORMAT_BY_MAGIC.entrySet().stream()
        .filter(format -> start.startsWith(format.getKey()))
        .findFirst()
        .map(format -> unpack(name, content, format.getValue()))
        .orElse(content);
  }

  private static byte[] unpack(String name, byte[] content, String format) {
    try {
      // Measured first, so that a small file that unpacks without end cannot fill the heap.
      long size;
      try (InputStream in = open(content, format)) {
        byte[] block = new byte[1 << 16];
        size = 0;
        for (int count; size <= Source.MAX_BYTES && (count = in.read(block)) >= 0; ) {
          size += count;
        }
      }
      if (size > Source.MAX_BYTES) {
        throw new InputException(name + " unpacks to more than the limit of 1 GiB");
      }
      try (InputStream in = open(content, format)) {
        byte[] unpacked = new byte[(int) size];
        in.readNBytes(unpacked, 0, unpacked.length);
        return unpacked;
      }
    } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new InputException(
          name
              + " is a damaged or incomplete "
              + format
              + " file"
              + (e.getMessage() == null ? "" : ": " + e.getMessage()));
    }
  }

  private static InputStream open(byte[] content, String format) throws IOException {
    return new CompressorStreamFactory(true, MOST_DECODER_KILOBYTES)
        .createCompressorInputStream(format, new ByteArrayInputStream(content));
  }
}
