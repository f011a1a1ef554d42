package bco.solver.record;

import bco.kernel.problem.InputException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Streams through record files, a line at a time, in constant memory. */
public final class RecordFiles {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER).build();
  private static final int MOST_WARNINGS_A_FILE = 3;

  /** Reads one record. It must not act on it before it has read to the record's end. */
  @FunctionalInterface
  public interface Reader {
    /** The parser stands on the opening brace. Throwing marks the line as damaged. */
    void read(JsonParser record) throws IOException;
  }

  private final Path file;
  private final Reader reader;
  private final Consumer<String> warnings;
  private long lineNumber;
  private int damaged;

  private RecordFiles(Path file, Reader reader, Consumer<String> warnings) {
    this.file = file;
    this.reader = reader;
    this.warnings = warnings;
  }

  /**
   * Returns a folder's record files in name order, packed ones too, or none if it does not exist.
   */
  public static List<Path> in(Path folder) {
    return Folders.list(folder, "").stream()
        .filter(file -> Folders.nameOf(file).matches("(?s).*\\.jsonl(\\.gz|\\.xz|\\.bz2)?"))
        .toList();
  }

  /** Reads every whole record, and warns of each line that is not one. */
  public static void read(List<Path> files, Reader reader, Consumer<String> warnings) {
    for (Path file : files) {
      try (InputStream stored = new BufferedInputStream(Files.newInputStream(file));
          InputStream in =
              Folders.nameOf(file).endsWith(".jsonl")
                  ? stored
                  : new CompressorStreamFactory(true).createCompressorInputStream(stored)) {
        new RecordFiles(file, reader, warnings).readLines(in);
      } catch (IOException e) {
        throw new InputException("read", file, e);
      }
    }
  }

  /** Refuses a record from a later release, which this one could misread. */
  public static void requireKnownVersion(int version) {
    if (version > RecordWriter.FORMAT_VERSION) {
      throw new InputException("record format " + version + " needs a newer bco");
    }
  }

  /**
   * Collects an object's plain values as text, and hands each array or object in it to a reader.
   */
  public static void readTexts(JsonParser object, Map<String, String> texts, Reader nested)
      throws IOException {
    for (String field = object.nextFieldName(); field != null; field = object.nextFieldName()) {
      if (object.nextToken().isScalarValue()) {
        texts.put(field, object.getText());
      } else {
        nested.read(object);
      }
    }
  }

  private void readLines(InputStream in) throws IOException {
    byte[] buffer = new byte[1 << 18];
    int filled = 0;
    for (int count; (count = in.read(buffer, filled, buffer.length - filled)) >= 0; ) {
      int start = 0;
      for (int at = filled; at < filled + count; at++) {
        if (buffer[at] == '\n') {
          readLine(buffer, start, at - start, "damaged line");
          start = at + 1;
        }
      }
      filled += count - start;
      System.arraycopy(buffer, start, buffer, 0, filled);
      if (filled == buffer.length) {
        buffer = Arrays.copyOf(buffer, 2 * filled);
      }
    }
    readLine(buffer, 0, filled, "half-written last line");
  }

  private void readLine(byte[] buffer, int start, int length, String whatElse) {
    lineNumber++;
    try (JsonParser parser = JSON.createParser(buffer, start, length)) {
      JsonToken first = parser.nextToken();
      if (first == JsonToken.START_OBJECT) {
        reader.read(parser);
      }
      if (first == JsonToken.START_OBJECT || first == null) {
        return;
      }
    } catch (InputException e) {
      throw new InputException(file + ":" + lineNumber + ": " + e.getMessage());
    } catch (IOException notARecord) {
      // Reported below, like a line that is not an object.
    }
    if (++damaged <= MOST_WARNINGS_A_FILE) {
      warnings.accept(
          file
              + ":"
              + lineNumber
              + ": skipped a "
              + whatElse
              + (damaged == MOST_WARNINGS_A_FILE ? "; any more in this file are skipped too" : ""));
    }
  }
}
