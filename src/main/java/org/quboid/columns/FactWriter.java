package org.quboid.columns;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.MemberTable;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Level;
import org.quboid.cube.Numbers;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** Writes the {@link FactTables} of a cube from the triples. */
final class FactWriter {
  /** Small groups of rows let a filter on the sorted levels skip more. */
  private static final String OPTIONS = "COMPRESSION uncompressed, ROW_GROUP_SIZE 61440";

  private final CubeMapping mapping;
  private final FactNames names;
  private final Tables tables;
  private final Set<String> temporary = new HashSet<>();

  FactWriter(CubeMapping mapping, FactNames names, Tables tables) {
    this.mapping = mapping;
    this.names = names;
    this.tables = tables;
  }

  /** Each level must come after the one below it. */
  void writeFacts(List<LevelMapping> levels, List<ValueMapping> values) {
    Map<String, String> columns = new LinkedHashMap<>();
    StringBuilder joins = new StringBuilder();
    for (LevelMapping level : levels) {
      String name = names.of(level);
      if (!columns.containsKey(name)) {
        String start =
            level
                .below()
                .map(below -> name + ".child = " + columns.get(names.of(below)))
                .orElse(name + ".id = f.id");
        joins
            .append(" LEFT JOIN (")
            .append(links(level))
            .append(") ")
            .append(name)
            .append(" ON ")
            .append(start);
        columns.put(name, ordinal(level, name + ".member"));
      }
    }
    for (ValueMapping value : values) {
      String name = names.of(value);
      if (columns.putIfAbsent(name, name + ".amount") == null) {
        joins
            .append(" LEFT JOIN (")
            .append(amounts(value))
            .append(") ")
            .append(name)
            .append(" ON ")
            .append(name)
            .append(".id = f.id");
      }
    }
    List<String> order = order(levels);
    tables.replace(
        names.facts(),
        "SELECT * FROM (SELECT f.id"
            + columns.entrySet().stream()
                .map(column -> ", " + column.getValue() + " AS " + column.getKey())
                .collect(Collectors.joining())
            + " FROM ("
            + observations()
            + ") f"
            + joins
            + ")"
            + (order.isEmpty() ? "" : " ORDER BY " + String.join(", ", order)),
        OPTIONS);
  }

  void writeApart(LevelMapping level) {
    tables.replace(names.of(level), links(level), OPTIONS);
  }

  void writeApart(ValueMapping value) {
    tables.replace(names.of(value), amounts(value), OPTIONS);
  }

  void cleanUp() {
    temporary.forEach(table -> tables.database().run("DROP TABLE " + table));
  }

  /** The coarsest levels of all dimensions first, with time before the others, as filters are. */
  private List<String> order(List<LevelMapping> levels) {
    List<Level> candidates =
        mapping.cube().hierarchies().stream()
            .flatMap(
                hierarchy ->
                    hierarchy.everyLevel().stream()
                        .filter(
                            level ->
                                !level.isAll()
                                    && levels.contains(mapping.of(level))
                                    && mapping.of(level).members().size() > 1))
            .sorted(
                Comparator.comparingInt(
                        (Level level) ->
                            level.hierarchy().everyLevel().indexOf(level)
                                + (level.isBase() ? 1 : 0))
                    .thenComparing(level -> !level.dimension().isTime())
                    .thenComparingInt(Level::size))
            .toList();
    return candidates.stream().map(mapping::of).map(names::of).distinct().limit(8).toList();
  }

  private String observations() {
    tables.use(Tables.TRIPLES);
    tables.use(Tables.TERMS);
    Select all = Select.of(mapping.facts().on(FactNames.FROM), FactNames.FROM);
    return "SELECT v0 AS id FROM ("
        + PatternSql.of(mapping.factsRepeat() ? all.withoutRepeats() : all)
        + ") WHERE TRUE"
        + mapping.bottoms().stream()
            .filter(LevelMapping::excludesOutsiders)
            .map(
                level ->
                    " AND (v0 IN (SELECT id FROM ("
                        + links(level)
                        + ")) OR v0 NOT IN (SELECT v0 FROM ("
                        + FactNames.pairs(level.link())
                        + ")))")
            .collect(Collectors.joining());
  }

  /** Returns SQL for the members that observations, or the members below, lead to. */
  private String links(LevelMapping level) {
    tables.use(Tables.TRIPLES);
    String select = level.coverage().single() ? "SELECT " : "SELECT DISTINCT ";
    String from =
        " FROM ("
            + FactNames.pairs(level.link())
            + ") l JOIN "
            + members(level)
            + " m ON m.id = l.v1";
    return level
        .below()
        .map(
            below ->
                select
                    + "c.member AS child, m.member"
                    + from
                    + " JOIN "
                    + members(below)
                    + " c ON c.id = l.v0")
        .orElse(select + "l.v0 AS id, m.member" + from);
  }

  private static String ordinal(LevelMapping level, String found) {
    MemberTable members = level.members();
    return "CAST("
        + (members.hasUnassigned()
            ? "coalesce(" + found + ", " + (members.size() - 1) + ")"
            : found)
        + " AS "
        + (members.size() <= Short.MAX_VALUE ? "SMALLINT" : "INTEGER")
        + ")";
  }

  private String members(LevelMapping level) {
    String table = "members_" + names.of(level);
    if (temporary.add(table)) {
      List<Node> terms = level.members().terms();
      tables
          .database()
          .create(
              table,
              "id BIGINT, member INTEGER",
              rows -> {
                for (int ordinal = 0; ordinal < terms.size(); ordinal++) {
                  rows.beginRow().append(TermIds.of(terms.get(ordinal))).append(ordinal).endRow();
                }
              });
    }
    return table;
  }

  /** Returns SQL for the numbers of a measure, in the narrowest type that holds each exactly. */
  private String amounts(ValueMapping value) {
    tables.use(Tables.TRIPLES);
    List<Clause> pattern = value.link().between(FactNames.FROM, FactNames.TO);
    Select pairs =
        Select.of(
            value.coverage().exclusive()
                ? pattern
                : Clause.concat(mapping.facts().on(FactNames.FROM), pattern),
            FactNames.FROM,
            FactNames.TO);
    String all =
        "("
            + PatternSql.of(
                value.coverage().single() && !mapping.factsRepeat()
                    ? pairs
                    : pairs.withoutRepeats())
            + ")";
    String number = "^" + Numbers.DECIMAL_SYNTAX + "(" + Numbers.EXPONENT_SYNTAX + ")?$";
    String written =
        "(SELECT id, text FROM (SELECT id, trim(text, "
            + DuckDb.quoted(" \t\r\n")
            + ") AS text FROM "
            + tables.use(Tables.TERMS)
            + " WHERE (id & 3) = 1 AND id IN (SELECT v1 FROM "
            + all
            + ")) WHERE regexp_matches(text, "
            + DuckDb.quoted(number)
            + "))";
    @Nullable Object[] integers =
        tables
            .database()
            .rows(
                "SELECT length(max(abs(v1 >> 1)) FILTER ((v1 & 1) = 0)::VARCHAR), count(*) FILTER ((v1 & 1) = 1) FROM "
                    + all)
            .get(0);
    boolean onlyIntegers = whole(integers[1]) == 0;
    String type = "DOUBLE";
    if (value.isExact()) {
      @Nullable Object[] others =
          onlyIntegers
              ? new Object[2]
              : tables
                  .database()
                  .rows(
                      "SELECT max(length(ltrim(split_part(text, '.', 1), '+-0'))), max(length(rtrim(split_part(text, '.', 2), '0'))) FROM "
                          + written)
                  .get(0);
      type =
          new Digits(Math.max(1, Math.max(whole(integers[0]), whole(others[0]))), whole(others[1]))
              .type();
    }
    return onlyIntegers
        ? "SELECT v0 AS id, v1 AS term, CAST(v1 >> 1 AS " + type + ") AS amount FROM " + all
        : "SELECT v0 AS id, v1 AS term, CAST("
            + ExpressionSql.text("v1", "t")
            + " AS "
            + type
            + ") AS amount FROM "
            + all
            + " LEFT JOIN "
            + written
            + " t ON t.id = v1 WHERE (v1 & 1) = 0 OR t.id IS NOT NULL";
  }

  private static int whole(@Nullable Object count) {
    return count instanceof Number number
        ? (int) Math.min(number.longValue(), Integer.MAX_VALUE)
        : 0;
  }
}
