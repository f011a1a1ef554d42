package bco.kernel.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The text of an input file, held as UTF-8 without a byte-order mark. */
public final class Source {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 1 << 30;

  private final String name;
  private final byte[] text;

  /** Decodes a file's bytes. The name is what messages call the file. */
  public Source(String name, byte[] content) {
    this.name = name;
    text = toUtf8(content);
  }

  public static Source of(Path file) {
    return new Source(file.toString(), bytesOf(file));
  }

  /** Reads a file or a pipe to its end. */
  public static byte[] bytesOf(Path file) {
    try {
      if (Files.size(file) <= MAX_BYTES) {
        try (InputStream in = Files.newInputStream(file)) {
          byte[] content = in.readNBytes(MAX_BYTES);
          if (in.read() < 0) {
            return content;
          }
        }
      }
    } catch (IOException e) {
      throw new InputException("read", file, e);
    }
    throw new InputException(file + " is larger than the limit of 1 GiB");
  }

  public String name() {
    return name;
  }

  public String text() {
    return new String(text, UTF_8);
  }

  /** Returns a new reader at the start of the text. */
  public Tokens tokens() {
    return new Tokens(name, text);
  }

  private static byte[] toUtf8(byte[] content) {
    if (startsWith(content, 0xef, 0xbb, 0xbf)) {
      return Arrays.copyOfRange(content, 3, content.length);
    }
    if (startsWith(content, 0xff, 0xfe) || startsWith(content, 0xfe, 0xff)) {
      return new String(content, StandardCharsets.UTF_16).getBytes(UTF_8);
    }
    // Without a mark, UTF-16 shows in the zero half of its first characters.
    if (content.length >= 4 && content[0] != 0 && content[1] == 0 && content[3] == 0) {
      return new String(content, StandardCharsets.UTF_16LE).getBytes(UTF_8);
    }
    if (content.length >= 4 && content[1] != 0 && content[0] == 0 && content[2] == 0) {
      return new String(content, StandardCharsets.UTF_16BE).getBytes(UTF_8);
    }
    return content;
  }

  private static boolean startsWith(byte[] content, int... mark) {
    return content.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> content[i] == (byte) mark[i]);
  }
}
