package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;

import java.util.stream.Stream;
import org.olap4j.metadata.XmlaConstants.Literal;
import org.quboid.xmla.cellset.Dialect;

/** How names are quoted and separated. */
final class LiteralsRowset {
  record Row(String name, Literal literal) {}

  static final Rowset<Row> ROWSET =
      RowsetBuilder.<Row>of(
              "DISCOVER_LITERALS",
              scope ->
                  Stream.of(Literal.values())
                      .map(literal -> new Row(name(literal, scope.visit().dialect()), literal))
                      .toList())
          .text("LiteralName", Row::name)
          .text("LiteralValue", row -> row.literal().getLiteralValue())
          // Between brackets, a name may hold any character and be of any length.
          .blank(TEXT, "LiteralInvalidChars", "LiteralInvalidStartingChars")
          .constant("LiteralMaxLength", INT, -1)
          .column("LiteralNameEnumValue", INT, row -> row.literal().xmlaOrdinal())
          .restrictBy("LiteralName")
          .build();

  private LiteralsRowset() {}

  /** OLE DB has two names for the opening quote, of which olap4j knows only the shorter. */
  private static String name(Literal literal, Dialect dialect) {
    return literal == Literal.QUOTE && dialect != Dialect.OLAP4J
        ? "DBLITERAL_QUOTE_PREFIX"
        : literal.xmlaName();
  }
}
