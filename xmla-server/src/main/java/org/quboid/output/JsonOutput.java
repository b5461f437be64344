package org.quboid.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.Writer;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.MetadataElement;
import org.quboid.cube.Numbers;

/** A result for programs: members with their unique names, and every digit of a value. */
public final class JsonOutput {
  private JsonOutput() {}

  public static JsonGenerator generator(Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    return factory
        .createGenerator(out)
        .setCharacterEscapes(new ControlEscapes())
        .useDefaultPrettyPrinter();
  }

  public static void write(Grid grid, Writer out) throws IOException, SQLException {
    try (JsonGenerator json = generator(out)) {
      json.writeStartObject();
      fields(json, grid, grid.rowCount(), false);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /**
   * Writes the columns and the first rows into an open object.
   *
   * @param details whether to add what it takes to draw them
   */
  public static void fields(JsonGenerator json, Grid grid, int rows, boolean details)
      throws IOException, SQLException {
    json.writeArrayFieldStart("columns");
    for (List<? extends MetadataElement> column : grid.columns()) {
      json.writeStartObject();
      members(json, column, details);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("rows");
    for (int row = 0; row < rows; row++) {
      json.writeStartObject();
      members(json, grid.rowMembers(row), details);
      List<Grid.Value> cells = grid.rowValues(row);
      json.writeArrayFieldStart("values");
      for (Grid.Value cell : cells) {
        value(json, cell);
      }
      json.writeEndArray();
      if (details) {
        texts(json, "formatted", cells.stream().map(cell -> cell.formatted().get()).toList());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  public static void texts(JsonGenerator json, String name, List<String> texts) throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static void members(
      JsonGenerator json, List<? extends MetadataElement> members, boolean details)
      throws IOException, SQLException {
    json.writeArrayFieldStart("members");
    for (MetadataElement element : members) {
      json.writeStartObject();
      names(json, element);
      if (details && element instanceof Member member) {
        json.writeNumberField("depth", member.getDepth());
        json.writeNumberField("children", member.getChildMemberCount());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  public static void names(JsonGenerator json, MetadataElement element) throws IOException {
    json.writeStringField("uniqueName", element.getUniqueName());
    json.writeStringField("caption", element.getCaption());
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
