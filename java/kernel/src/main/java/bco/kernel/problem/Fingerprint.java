package bco.kernel.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 hash of an instance's content, in hexadecimal. */
public record Fingerprint(String hex) {
  /** Hashes the problem's name and the numbers that define an instance. */
  public static Fingerprint of(String problem, long[]... parts) {
    MessageDigest digest = sha256();
    digest.update(problem.getBytes(UTF_8));
    ByteBuffer block = ByteBuffer.allocate(1 << 13);
    for (long[] part : parts) {
      digest.update(block.clear().putLong(part.length).flip());
      for (int from = 0; from < part.length; ) {
        int count = Math.min(part.length - from, block.capacity() / Long.BYTES);
        block.clear().asLongBuffer().put(part, from, count);
        digest.update(block.limit(count * Long.BYTES));
        from += count;
      }
    }
    return new Fingerprint(HexFormat.of().formatHex(digest.digest()));
  }

  /** Hashes text as UTF-8. */
  public static Fingerprint ofText(String text) {
    return ofBytes(text.getBytes(UTF_8));
  }

  /** Hashes bytes as they are. */
  public static Fingerprint ofBytes(byte[] content) {
    return new Fingerprint(HexFormat.of().formatHex(sha256().digest(content)));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
