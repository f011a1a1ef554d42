package bco.solver.record;

import bco.kernel.problem.InputException;
import bco.kernel.problem.Instance;
import bco.kernel.problem.Source;
import bco.kernel.problem.StatedSolution;
import bco.kernel.problem.Words;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** Reads the solutions out of run records, to check them. */
final class RecordedSolutions {
  private RecordedSolutions() {}

  static boolean areIn(Source source) {
    return source.tokens().peek().startsWith("{");
  }

  static List<StatedSolution> read(Source source, Instance instance) {
    List<StatedSolution> solutions = new ArrayList<>();
    try (MappingIterator<JsonNode> records =
        new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .readerFor(JsonNode.class)
            .readValues(source.text())) {
      while (records.hasNextValue()) {
        String where =
            source.name() + ":" + records.getParser().currentTokenLocation().getLineNr() + ": ";
        solutions.add(solutionOf(records.nextValue(), instance, where));
      }
    } catch (JsonProcessingException e) {
      throw new InputException(
          source.name()
              + ":"
              + e.getLocation().getLineNr()
              + ": not valid JSON: "
              + e.getOriginalMessage());
    } catch (NumberFormatException e) {
      throw new InputException(source.name() + " has a number that is out of all range");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return solutions;
  }

  private static StatedSolution solutionOf(JsonNode record, Instance instance, String where) {
    if (record.path("format_version").asInt() > RecordWriter.FORMAT_VERSION) {
      throw new InputException(
          where + "record format " + record.get("format_version") + " needs a newer bco");
    }
    JsonNode values = record.path("solution");
    if (!values.isArray() || !values.valueStream().allMatch(JsonNode::isInt)) {
      throw new InputException(
          where + "expected a record whose \"solution\" is a list of whole numbers");
    }
    JsonNode objective = record.path("objective");
    OptionalLong claimed =
        objective.isNumber() && Double.isFinite(objective.doubleValue())
            ? instance.objective().costOf(objective.decimalValue())
            : OptionalLong.empty();
    if (!objective.isMissingNode() && claimed.isEmpty()) {
      throw new InputException(
          where
              + "expected "
              + instance.objective().kindOfValue()
              + " as \"objective\", found "
              + Words.quote(objective.toString()));
    }
    return new StatedSolution(
        instance.fromRecord(values.valueStream().mapToInt(JsonNode::intValue).toArray()), claimed);
  }
}
