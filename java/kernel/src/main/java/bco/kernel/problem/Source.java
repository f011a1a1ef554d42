package bco.kernel.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The text of an input file, held as UTF-8 without a byte-order mark. */
public final class Source {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 1 << 30;

  private final String name;
  private final byte[] text;

  private final boolean guessed;

  /**
   * Decodes a file's bytes as UTF-8 or UTF-16 or, failing that, as Windows-1252. The name is what
   * messages call the file.
   */
  public Source(String name, byte[] content) {
    this.name = name;
    Optional<Charset> wide = wideEncoding(content);
    guessed = wide.isEmpty() && !isUtf8(content);
    text = toUtf8(content, wide.orElseGet(() -> guessed ? Charset.forName("windows-1252") : UTF_8));
  }

  /** Decodes bytes whose encoding is known. */
  public Source(String name, byte[] content, Charset encoding) {
    this.name = name;
    guessed = false;
    text = toUtf8(content, encoding);
  }

  /**
   * Says whether the bytes were in no Unicode encoding, so that letters may have come out wrong.
   */
  public boolean encodingWasGuessed() {
    return guessed;
  }

  /** Says whether an ASCII character occurs, without the cost of {@link #text}. */
  public boolean contains(char character) {
    for (byte each : text) {
      if (each == character) {
        return true;
      }
    }
    return false;
  }

  /** Returns a new reader of the characters. */
  public Reader reader() {
    return new InputStreamReader(new ByteArrayInputStream(text), UTF_8);
  }

  /** Reads and decodes a file that is not compressed. */
  public static Source of(Path file) {
    return new Source(file.toString(), bytesOf(file));
  }

  /** Reads a file or a pipe to its end. */
  public static byte[] bytesOf(Path file) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw tooLarge(file.toString());
      }
      try (InputStream in = Files.newInputStream(file)) {
        return bytesOf(file.toString(), in);
      }
    } catch (IOException e) {
      throw new InputException("read", file, e);
    }
  }

  /** Reads a stream to its end, and refuses more than {@link #MAX_BYTES}. */
  public static byte[] bytesOf(String name, InputStream in) throws IOException {
    byte[] content = in.readNBytes(MAX_BYTES);
    if (in.read() >= 0) {
      throw tooLarge(name);
    }
    return content;
  }

  private static InputException tooLarge(String name) {
    return new InputException(name + " is larger than the limit of 1 GiB");
  }

  /** Returns what messages call the file. */
  public String name() {
    return name;
  }

  /** Returns a copy of the whole text. */
  public String text() {
    return new String(text, UTF_8);
  }

  /** Returns a new reader at the start of the text. */
  public Tokens tokens() {
    return new Tokens(name, text);
  }

  private static byte[] toUtf8(byte[] content, Charset encoding) {
    byte[] bytes = encoding.equals(UTF_8) ? content : new String(content, encoding).getBytes(UTF_8);
    return startsWith(bytes, 0xef, 0xbb, 0xbf) ? Arrays.copyOfRange(bytes, 3, bytes.length) : bytes;
  }

  private static Optional<Charset> wideEncoding(byte[] content) {
    if (startsWith(content, 0xff, 0xfe, 0, 0) || startsWith(content, 0, 0, 0xfe, 0xff)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (startsWith(content, 0xff, 0xfe) || startsWith(content, 0xfe, 0xff)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    // Without a mark, UTF-16 shows in the zero half of its first characters.
    if (content.length >= 4 && content[0] != 0 && content[1] == 0 && content[3] == 0) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    boolean bigEndian =
        content.length >= 4 && content[1] != 0 && content[0] == 0 && content[2] == 0;
    return bigEndian ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
  }

  private static boolean isUtf8(byte[] content) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.wrap(content);
    CharBuffer block = CharBuffer.allocate(1 << 13);
    while (bytes.hasRemaining()) {
      if (decoder.decode(bytes, block.clear(), true).isError()) {
        return false;
      }
    }
    return true;
  }

  private static boolean startsWith(byte[] content, int... mark) {
    return content.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> content[i] == (byte) mark[i]);
  }
}
