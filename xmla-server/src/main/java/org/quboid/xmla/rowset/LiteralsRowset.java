package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.INT;
import static org.quboid.xmla.rowset.ColumnType.TEXT;

import java.util.List;
import org.olap4j.metadata.XmlaConstants.Literal;

/** How names are quoted and separated. */
final class LiteralsRowset {
  static final Rowset<Literal> ROWSET =
      RowsetBuilder.<Literal>of("DISCOVER_LITERALS", scope -> List.of(Literal.values()))
          .text("LiteralName", LiteralsRowset::name)
          .text("LiteralValue", Literal::getLiteralValue)
          // Between brackets, a name may hold any character and be of any length.
          .blank(TEXT, "LiteralInvalidChars", "LiteralInvalidStartingChars")
          .constant("LiteralMaxLength", INT, -1)
          .column("LiteralNameEnumValue", INT, Literal::xmlaOrdinal)
          .restrictBy("LiteralName")
          .build();

  private LiteralsRowset() {}

  private static String name(Literal literal) {
    return literal == Literal.QUOTE ? "DBLITERAL_QUOTE_PREFIX" : literal.xmlaName();
  }
}
