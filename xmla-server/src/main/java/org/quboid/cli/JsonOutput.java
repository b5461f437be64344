package org.quboid.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.olap4j.metadata.MetadataElement;
import org.quboid.cube.Numbers;

/** A result for programs: members with their unique names, and every digit of a value. */
final class JsonOutput {
  private JsonOutput() {}

  static JsonGenerator generator(Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    return factory
        .createGenerator(out)
        .setCharacterEscapes(new ControlEscapes())
        .useDefaultPrettyPrinter();
  }

  static void write(Grid grid, Writer out) throws IOException {
    try (JsonGenerator json = generator(out)) {
      json.writeStartObject();
      json.writeArrayFieldStart("columns");
      for (List<? extends MetadataElement> column : grid.columns()) {
        json.writeStartObject();
        members(json, column);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("rows");
      for (int row = 0; row < grid.rowCount(); row++) {
        json.writeStartObject();
        members(json, grid.rowMembers(row));
        json.writeArrayFieldStart("values");
        for (Grid.Value cell : grid.rowValues(row)) {
          value(json, cell);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void members(JsonGenerator json, List<? extends MetadataElement> members)
      throws IOException {
    json.writeArrayFieldStart("members");
    for (MetadataElement member : members) {
      json.writeStartObject();
      json.writeStringField("uniqueName", member.getUniqueName());
      json.writeStringField("caption", member.getCaption());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void value(JsonGenerator json, Grid.Value cell) throws IOException {
    Object value = cell.value();
    if (cell.error() != null) {
      json.writeStartObject();
      json.writeStringField("error", cell.error());
      json.writeEndObject();
    } else if (value instanceof Number number
        && (Numbers.isExact(number) || Double.isFinite(number.doubleValue()))) {
      json.writeNumber(Numbers.toText(number));
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value == null) {
      json.writeNull();
    } else {
      json.writeString(value.toString());
    }
  }

  /** JSON lets the control characters above ASCII's through, and terminals obey them. */
  private static final class ControlEscapes extends CharacterEscapes {
    private static final int DELETE = 0x7F;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[DELETE] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return Character.isISOControl(character)
          ? new SerializedString(Text.escape(character))
          : null;
    }
  }
}
