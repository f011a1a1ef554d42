package bco.parallel.measure;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Reads Linux's files under {@code /proc}. One that is missing is empty. */
public final class ProcFile {
  private ProcFile() {}

  public static String text(String file) {
    // Unlike a channel, a stream can be read by a thread that was interrupted.
    try (InputStream in = new FileInputStream("/proc/" + file)) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException missing) {
      return "";
    }
  }

  /** Returns a field of a file of one line, counted from 0; or 0 if there is none. */
  public static long number(String file, int field) {
    String line = text(file);
    // A command's name stands in brackets, and may hold spaces.
    int nameEnd = line.lastIndexOf(')');
    String[] fields =
        (nameEnd < 0 ? line : "pid name" + line.substring(nameEnd + 1)).strip().split(" ", -1);
    return field < fields.length ? Long.parseLong(fields[field]) : 0;
  }
}
