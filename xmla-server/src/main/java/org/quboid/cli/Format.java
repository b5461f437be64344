package org.quboid.cli;

import java.io.IOException;
import java.io.Writer;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.quboid.output.CsvOutput;
import org.quboid.output.Grid;
import org.quboid.output.JsonOutput;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The forms in which a result is printed. */
enum Format {
  TABLE,
  CSV,
  JSON;

  void write(Grid grid, Writer out) throws IOException, SQLException {
    switch (this) {
      case TABLE -> new TableOutput(grid).write(out);
      case CSV -> CsvOutput.write(grid, out);
      case JSON -> JsonOutput.write(grid, out);
    }
  }

  static final class Name implements ITypeConverter<Format> {
    @Override
    public Format convert(String text) {
      return Stream.of(values())
          .filter(format -> format.name().equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(
              () -> new TypeConversionException("\"" + text + "\" is not table, csv or json."));
    }
  }
}
