package bco.study;

import bco.kernel.problem.InputException;
import bco.solver.record.OutputFile;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ToIntFunction;

/** Stores the study's own files: the manifest and the tasks. */
final class StudyJson {
  static final int FORMAT_VERSION = 1;

  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

  private StudyJson() {}

  static void write(Path file, Object value) {
    new OutputFile(file).write(out -> JSON.writeValue(out, value));
  }

  static <T> T read(Path file, byte[] content, Class<T> type, ToIntFunction<T> versionOf) {
    try {
      T value = JSON.readValue(content, type);
      if (versionOf.applyAsInt(value) > FORMAT_VERSION) {
        throw new InputException(
            file + " has format " + versionOf.applyAsInt(value) + ", which needs a newer bco");
      }
      return value;
    } catch (IOException e) {
      throw new InputException(file + " is damaged; remove it, and run or submit the study again");
    }
  }
}
