package org.quboid.mdx.syntax;

import java.util.Locale;
import java.util.Map;
import org.quboid.cube.QuboidException;

/**
 * Names the statements of Analysis Services that Quboid does not offer. Their text may be no MDX.
 */
final class Refusals {
  private static final String DAX =
      "They are DAX. Use MDX; in Power BI, choose Import and not Connect live.";
  private static final String SESSION =
      "There are no session cubes, members or sets, and so no grouping in Excel. Use WITH, or the configuration.";
  private static final String WRITING = "There is no write-back: cubes are only ever read.";
  private static final String OTHER = "Quboid takes SELECT, DRILLTHROUGH and REFRESH CUBE.";

  private static final Map<String, String> REASONS =
      Map.ofEntries(
          Map.entry("DEFINE", DAX),
          Map.entry("EVALUATE", DAX),
          Map.entry("CREATE", SESSION),
          Map.entry("DROP", SESSION),
          Map.entry("ALTER", SESSION),
          Map.entry("UPDATE", WRITING),
          Map.entry("INSERT", WRITING),
          Map.entry("BEGIN", WRITING),
          Map.entry("COMMIT", WRITING),
          Map.entry("ROLLBACK", WRITING),
          Map.entry("CALL", OTHER),
          Map.entry("CLEAR", OTHER),
          Map.entry("EXPLAIN", OTHER));

  private Refusals() {}

  static void check(String statement) {
    Lexer.firstWord(statement)
        .ifPresent(
            first -> {
              String word = first.text().toUpperCase(Locale.ROOT);
              if (REASONS.containsKey(word)) {
                throw QuboidException.unsupported(
                        word + " statements are not supported. " + REASONS.get(word))
                    .at(first.place());
              }
            });
  }
}
