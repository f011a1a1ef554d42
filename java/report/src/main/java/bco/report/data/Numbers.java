package bco.report.data;

import bco.kernel.Objective;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.agrona.collections.LongArrayList;

/**
 * Objective values as a record gives them. They become costs only when the whole record is read,
 * since a tool that sorts keys puts them before the fields that say what they mean.
 */
final class Numbers {
  private final LongArrayList wholes = new LongArrayList();
  private final LongArrayList realBits = new LongArrayList();

  void clear() {
    wholes.clear();
    realBits.clear();
  }

  int size() {
    return wholes.size();
  }

  void add(JsonParser json) throws IOException {
    double real = json.getDoubleValue();
    if (!Double.isFinite(real)) {
      throw new JsonParseException(json, "not a finite value");
    }
    boolean fitsALong =
        json.currentToken() == JsonToken.VALUE_NUMBER_INT && Math.abs(real) < 0x1p63;
    wholes.addLong(fitsALong ? json.getLongValue() : (long) real);
    realBits.addLong(Double.doubleToRawLongBits(real));
  }

  long cost(int index, Objective objective) {
    double real = Double.longBitsToDouble(realBits.getLong(index));
    return objective.real()
        ? objective.cost(real)
        : objective.cost(
            objective.decimals() == 0
                ? wholes.getLong(index)
                : Math.round(real * Math.pow(10, objective.decimals())));
  }
}
