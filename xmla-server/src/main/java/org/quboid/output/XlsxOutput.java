package org.quboid.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.olap4j.metadata.Member;
import org.quboid.cube.QuboidException;

/** A result as a workbook. A text goes into a cell of the type text, which is never a formula. */
public final class XlsxOutput {
  private static final int LONGEST_TEXT = 32_767;

  /** A spreadsheet reads this as the escape of another character. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private XlsxOutput() {}

  /** Throws unless a sheet can hold it. */
  public static void requireFit(Grid grid) {
    if (grid.rowCount() >= Worksheet.MAX_ROWS || grid.header().size() > Worksheet.MAX_COLS) {
      throw QuboidException.unsupported(
          String.format(
              Locale.ROOT,
              "A sheet has %,d rows and %,d columns, and this result needs more. Export it as CSV.",
              Worksheet.MAX_ROWS,
              Worksheet.MAX_COLS));
    }
  }

  public static void write(Grid grid, OutputStream out) throws IOException {
    Workbook book = new Workbook(out, "Quboid", null);
    Worksheet sheet = book.newWorksheet("Result");
    List<String> header = grid.header();
    int titles = grid.rowTitles().size();
    sheet.freezePane(titles, 1);
    for (int column = 0; column < header.size(); column++) {
      sheet.width(column, column < titles ? 28 : 20);
      text(sheet, 0, column, header.get(column));
      sheet.style(0, column).bold().wrapText(true).set();
    }
    for (int row = 0; row < grid.rowCount(); row++) {
      int column = 0;
      for (Member member : grid.rowMembers(row)) {
        text(sheet, row + 1, column++, member.getCaption());
      }
      for (Grid.Value cell : grid.rowValues(row)) {
        value(sheet, row + 1, column++, cell);
      }
      if (row % 1000 == 999) {
        sheet.flush();
      }
    }
    book.finish();
  }

  private static void value(Worksheet sheet, int row, int column, Grid.Value cell) {
    Object value = cell.value();
    if (cell.error() != null) {
      text(sheet, row, column, Grid.ERROR);
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      sheet.value(row, column, number);
    } else if (value instanceof Boolean truth) {
      sheet.value(row, column, truth);
    } else if (value != null) {
      text(sheet, row, column, value.toString());
    }
  }

  private static void text(Worksheet sheet, int row, int column, String text) {
    String shown = Text.lines(text);
    String fitting =
        shown.length() > LONGEST_TEXT
            ? shown.substring(0, shown.offsetByCodePoints(LONGEST_TEXT, -2)) + "…"
            : shown;
    sheet.inlineString(row, column, ESCAPE.matcher(fitting).replaceAll("_x005F_"));
  }
}
