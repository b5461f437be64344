package org.quboid.xmla.rowset;

import java.sql.SQLException;
import java.util.List;

/** The reserved words of MDX. */
final class KeywordsRowset {
  static final Rowset<String> ROWSET =
      RowsetBuilder.of("DISCOVER_KEYWORDS", KeywordsRowset::keywords)
          .text("Keyword", keyword -> keyword)
          .restrictBy("Keyword")
          .build();

  private KeywordsRowset() {}

  private static List<String> keywords(Scope scope) throws SQLException {
    return List.of(scope.connection().getMetaData().getMdxKeywords().split("\\s*,\\s*", -1));
  }
}
