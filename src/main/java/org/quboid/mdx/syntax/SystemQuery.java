package org.quboid.mdx.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Place;

/**
 * A query of a metadata rowset, in the small SQL that Analysis Services takes. Parameters have been
 * replaced by their values.
 *
 * @param columns none for all
 * @param restrictions those of SYSTEMRESTRICTSCHEMA
 */
public record SystemQuery(
    Name rowset,
    List<Shown> columns,
    boolean distinct,
    int top,
    Map<String, String> restrictions,
    Optional<Term> condition,
    List<Key> order) {
  /** A part of a condition. */
  public sealed interface Term {}

  /** The name of a rowset or a column. */
  public record Name(String text, Place place) implements Term {}

  /** A text, a number, a truth value, or null. */
  public record Value(@Nullable Object value) implements Term {}

  /** AND, OR, NOT, IS NULL, LEFT, RIGHT, or the sign of a comparison. */
  public record Operation(String operator, List<Term> operands) implements Term {}

  /** A column of the result, with the name that AS gives it. */
  public record Shown(Name column, Optional<String> alias) {}

  /** A column to sort by. */
  public record Key(Name column, boolean descending) {}

  /** Parses a statement, or returns nothing if it is no query of {@code $system}. */
  public static Optional<SystemQuery> parse(String statement, Map<String, ?> parameters) {
    if (!statement.toLowerCase(Locale.ROOT).contains("$system")
        || !Lexer.beginsWith(statement, "SELECT")) {
      return Optional.empty();
    }
    List<Token> tokens = Parser.withoutSemicolons(Lexer.tokens(statement));
    for (int index = 1; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (tokens.get(index - 1).is("FROM")
          && (token.is("SYSTEMRESTRICTSCHEMA") || token.text().equalsIgnoreCase("$system"))) {
        return Optional.of(new SystemQueryParser(tokens, parameters).query());
      }
    }
    return Optional.empty();
  }
}
