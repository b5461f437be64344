package org.quboid.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.quboid.cube.Numbers;

/** A result for spreadsheets and scripts: one header row, captions, and every digit of a value. */
public final class CsvOutput {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  /** Spreadsheets skip leading space, and some take the full-width signs as well. */
  private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*+[=+\\-@＝＋－＠]");

  private CsvOutput() {}

  public static void write(Grid grid, Writer out) throws IOException {
    List<String> header = grid.header();
    if (header.isEmpty()) {
      return;
    }
    FORMAT.printRecord(out, header.stream().map(CsvOutput::text).toArray());
    for (int row = 0; row < grid.rowCount(); row++) {
      Stream<String> captions =
          grid.rowMembers(row).stream().map(member -> text(member.getCaption()));
      FORMAT.printRecord(
          out,
          Stream.concat(captions, grid.rowValues(row).stream().map(CsvOutput::value)).toArray());
    }
  }

  private static String value(Grid.Value cell) {
    if (cell.error() != null) {
      return Grid.ERROR;
    }
    Object value = cell.value();
    if (value instanceof Number number) {
      return Numbers.toText(number);
    }
    return value == null ? "" : text(value.toString());
  }

  /** Puts an apostrophe before what would be a formula. A number such as -5 is none. */
  private static String text(String label) {
    String text = Text.lines(label);
    return FORMULA.matcher(text).lookingAt() && Numbers.parse(text) == null ? "'" + text : text;
  }
}
