package org.quboid.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.olap4j.metadata.Member;
import org.quboid.output.Grid;
import org.quboid.output.Text;

/** A result for people: formatted values in aligned columns, and children indented. */
final class TableOutput {
  private final Grid grid;
  private final List<String> titles;
  private final int[] topDepths;
  private final int[] widths;

  TableOutput(Grid grid) {
    this.grid = grid;
    this.titles = grid.rowTitles();
    this.topDepths = new int[titles.size()];
    this.widths = new int[titles.size() + grid.columns().size()];
    Arrays.fill(topDepths, Integer.MAX_VALUE);
    for (int row = 0; row < grid.rowCount(); row++) {
      List<Member> members = grid.rowMembers(row);
      // A calculated member hangs at the top, and should not push the others to the right.
      Arrays.setAll(
          topDepths,
          index ->
              members.get(index).isCalculated()
                  ? topDepths[index]
                  : Math.min(topDepths[index], members.get(index).getDepth()));
    }
    // Rows are made twice rather than kept, since there may be a million.
    Stream.concat(header().stream(), IntStream.range(0, grid.rowCount()).mapToObj(this::row))
        .forEach(
            fields ->
                Arrays.setAll(
                    widths, index -> Math.max(widths[index], Text.width(fields.get(index)))));
  }

  void write(Writer out) throws IOException {
    if (widths.length == 0) {
      return;
    }
    for (List<String> fields : header()) {
      out.write(line(fields));
    }
    out.write(
        IntStream.of(widths)
            .mapToObj(width -> "-".repeat(width + 2))
            .collect(joining("|", "|", "|\n")));
    for (int row = 0; row < grid.rowCount(); row++) {
      out.write(line(row(row)));
    }
  }

  /** Returns a line for each hierarchy on the columns. The last has the rows' titles too. */
  private List<List<String>> header() {
    int height = grid.columns().isEmpty() ? 1 : grid.columns().get(0).size();
    return IntStream.range(0, height)
        .mapToObj(
            index ->
                Stream.concat(
                        titles.stream().map(title -> index == height - 1 ? title : ""),
                        grid.columns().stream().map(tuple -> tuple.get(index).getCaption()))
                    .map(Text::line)
                    .toList())
        .toList();
  }

  private List<String> row(int row) {
    List<String> fields = new ArrayList<>();
    for (Member member : grid.rowMembers(row)) {
      int indent = Math.max(0, member.getDepth() - topDepths[fields.size()]);
      fields.add("  ".repeat(indent) + Text.line(member.getCaption()));
    }
    for (Grid.Value cell : grid.rowValues(row)) {
      fields.add(Text.line(cell.formatted().get()));
    }
    return fields;
  }

  private String line(List<String> fields) {
    StringJoiner line = new StringJoiner(" | ", "| ", " |\n");
    for (int index = 0; index < widths.length; index++) {
      String field = fields.get(index);
      String padding = Text.padding(field, widths[index]);
      line.add(
          index < titles.size() || grid.isText(index - titles.size())
              ? field + padding
              : padding + field);
    }
    return line.toString();
  }
}
