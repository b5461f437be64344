package org.quboid.xmla.rowset;

import static org.quboid.xmla.rowset.ColumnType.TEXT;

import java.util.List;
import java.util.stream.Stream;
import org.olap4j.metadata.Member;

/** The words and numbers that some columns and restrictions take. */
final class EnumeratorsRowset {
  record Row(String enumeration, String type, String name, Object value) {}

  static final Rowset<Row> ROWSET =
      RowsetBuilder.of("DISCOVER_ENUMERATORS", scope -> rows())
          .text("EnumName", Row::enumeration)
          .blank(TEXT, "EnumDescription")
          .text("EnumType", Row::type)
          .text("ElementName", Row::name)
          .blank(TEXT, "ElementDescription")
          .text("ElementValue", Row::value)
          .restrictBy("EnumName")
          .build();

  private EnumeratorsRowset() {}

  private static List<Row> rows() {
    return Stream.of(
            words("AuthenticationMode", "Unauthenticated", "Authenticated", "Integrated"),
            words("PropertyAccessType", "Read", "Write", "ReadWrite"),
            words("ProviderType", "TDP", "MDP", "DMP"),
            Stream.of(Member.TreeOp.values())
                .map(
                    operation ->
                        new Row("TREE_OP", "int", operation.xmlaName(), operation.xmlaOrdinal())))
        .flatMap(rows -> rows)
        .toList();
  }

  private static Stream<Row> words(String enumeration, String... words) {
    return Stream.of(words).map(word -> new Row(enumeration, "string", word, word));
  }
}
