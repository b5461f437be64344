package org.quboid.store.document;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

/**
 * Requires a text to be one JSON value. The JSON-LD parser would stop unnoticed after the first of
 * several.
 */
final class JsonCheck {
  private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");

  private JsonCheck() {}

  static void require(Reader text, String name) throws IOException {
    String problem = "This is not valid JSON.";
    try (JsonReader json = new JsonReader(text)) {
      json.setStrictness(Strictness.STRICT);
      json.setNestingLimit(Integer.MAX_VALUE);
      json.skipValue();
      problem =
          "The JSON has ended, and more follows. Put several documents into one list, or into a file each.";
      var unused = json.peek();
    } catch (MalformedJsonException | EOFException wrong) {
      Matcher place = PLACE.matcher(String.valueOf(wrong.getMessage()));
      throw QuboidException.invalid(
              wrong instanceof EOFException ? "The JSON is cut off." : problem)
          .at(
              place.find()
                  ? new Place(name, Long.parseLong(place.group(1)), Long.parseLong(place.group(2)))
                  : new Place(name, 1, 1));
    }
  }
}
