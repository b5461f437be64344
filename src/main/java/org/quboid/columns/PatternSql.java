package org.quboid.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementOptional;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.quboid.columns.Relation.Untranslatable;
import org.quboid.store.syntax.Select;

/** Writes one group of a SPARQL query as SQL over the table of triples. */
final class PatternSql {
  /** The variables of the groups around an EXISTS or an OPTIONAL. */
  private final Set<Var> outer;

  private final List<String> tables = new ArrayList<>();
  private final List<String> leftJoins = new ArrayList<>();
  private final List<String> tests = new ArrayList<>();
  private final Map<Var, String> columns = new LinkedHashMap<>();
  private final Set<Var> optional = new HashSet<>();
  private final Set<Var> described = new HashSet<>();
  private final Map<Var, String> terms = new HashMap<>();
  private int aliases;

  private PatternSql(Element group, Set<Var> outer) {
    this.outer = outer;
    List<Element> elements =
        group instanceof ElementGroup parts ? parts.getElements() : List.of(group);
    for (Element element : elements) {
      if (!(element instanceof ElementData || element instanceof ElementFilter)) {
        join(element);
      }
    }
    for (Element element : elements) {
      if (element instanceof ElementData data) {
        restrict(data);
      }
    }
    for (Element element : elements) {
      if (element instanceof ElementFilter filter) {
        tests.add(new ExpressionSql(this).test(filter.getExpr()));
      }
    }
  }

  static String of(Select select) {
    return of(select.toQuery()).sql();
  }

  static Relation of(Query query) {
    if (query.hasOrderBy() || query.hasHaving() || query.hasOffset()) {
      throw new Untranslatable(query);
    }
    PatternSql group = new PatternSql(query.getQueryPattern(), Set.of());
    ExpressionSql expressions = new ExpressionSql(group);
    List<Var> variables = query.getProjectVars();
    List<String> values = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    Set<Var> optional = new HashSet<>(group.optional);
    for (Var variable : variables) {
      Expr computed =
          query.getProject().hasExpr(variable)
              ? query.getProject().getExpr(variable)
              : query.getGroupBy().getExpr(variable);
      values.add(computed == null ? group.column(variable) : expressions.term(computed));
      if (!(computed instanceof ExprAggregator)) {
        keys.add(String.valueOf(values.size()));
        if (computed != null) {
          optional.add(variable);
        }
      }
    }
    return new Relation(
        group.select(query.isDistinct(), values)
            + (query.hasAggregators() && !keys.isEmpty()
                ? " GROUP BY " + String.join(", ", keys)
                : "")
            + (query.hasLimit() ? " LIMIT " + query.getLimit() : ""),
        variables,
        optional,
        group.described);
  }

  String column(Var variable) {
    String column = columns.get(variable);
    if (column == null) {
      throw new Untranslatable(variable);
    }
    return column;
  }

  /** Returns the alias of a variable's row among the terms. An integer has none. */
  String term(Var variable) {
    if (!described.contains(variable)) {
      throw new Untranslatable(variable);
    }
    return terms.computeIfAbsent(
        variable,
        unused -> {
          String alias = alias();
          leftJoins.add(
              " LEFT JOIN "
                  + Tables.TERMS
                  + " "
                  + alias
                  + " ON "
                  + alias
                  + ".id = "
                  + column(variable));
          return alias;
        });
  }

  String exists(Element pattern) {
    Relation inner = inner(pattern);
    List<Var> shared = shared(inner);
    if (shared.size() == 1) {
      return column(shared.get(0))
          + " IN (SELECT "
          + inner.column(shared.get(0))
          + " FROM ("
          + inner.sql()
          + "))";
    }
    String alias = alias();
    return "EXISTS (SELECT 1 FROM ("
        + inner.sql()
        + ") "
        + alias
        + " WHERE "
        + matching(inner, alias)
        + ")";
  }

  private Relation inner(Element pattern) {
    Set<Var> around = new HashSet<>(outer);
    around.addAll(columns.keySet());
    PatternSql group = new PatternSql(pattern, around);
    if (group.columns.keySet().stream()
        .anyMatch(variable -> outer.contains(variable) && !columns.containsKey(variable))) {
      throw new Untranslatable(pattern);
    }
    List<Var> variables = List.copyOf(group.columns.keySet());
    return new Relation(
        group.select(false, List.copyOf(group.columns.values())),
        variables,
        group.optional,
        group.described);
  }

  private List<Var> shared(Relation other) {
    List<Var> shared = other.variables().stream().filter(columns::containsKey).toList();
    if (!Collections.disjoint(shared, optional)
        || !Collections.disjoint(shared, other.optional())) {
      throw new Untranslatable(shared);
    }
    return shared;
  }

  private String matching(Relation other, String alias) {
    return shared(other).stream()
        .map(variable -> alias + "." + other.column(variable) + " = " + column(variable))
        .reduce((left, right) -> left + " AND " + right)
        .orElse("TRUE");
  }

  private void join(Element element) {
    if (element instanceof ElementPathBlock block) {
      block
          .getPattern()
          .forEach(
              path -> {
                String alias = alias();
                tables.add(Tables.TRIPLES + " " + alias);
                bind(path.getSubject(), alias + ".s");
                bind(path.getPredicate(), alias + ".p");
                bind(path.getObject(), alias + ".o");
                Stream.of(path.getPredicate(), path.getObject())
                    .filter(Node::isVariable)
                    .map(Var::alloc)
                    .forEach(described::add);
              });
    } else if (element instanceof ElementSubQuery nested) {
      join(of(nested.getQuery()));
    } else if (element instanceof ElementUnion union) {
      join(union(union));
    } else if (element instanceof ElementOptional maybe) {
      Relation inner = inner(maybe.getOptionalElement());
      String alias = alias();
      leftJoins.add(" LEFT JOIN (" + inner.sql() + ") " + alias + " ON " + matching(inner, alias));
      for (Var variable : inner.variables()) {
        if (columns.putIfAbsent(variable, alias + "." + inner.column(variable)) == null) {
          optional.add(variable);
          if (inner.described().contains(variable)) {
            described.add(variable);
          }
        }
      }
    } else {
      throw new Untranslatable(element);
    }
  }

  private void join(Relation other) {
    String alias = alias();
    tables.add("(" + other.sql() + ") " + alias);
    tests.add(matching(other, alias));
    for (Var variable : other.variables()) {
      columns.putIfAbsent(variable, alias + "." + other.column(variable));
      if (other.optional().contains(variable)) {
        optional.add(variable);
      }
      if (other.described().contains(variable)) {
        described.add(variable);
      }
    }
  }

  private Relation union(ElementUnion union) {
    List<PatternSql> branches =
        union.getElements().stream().map(branch -> new PatternSql(branch, outer)).toList();
    List<Var> variables =
        branches.stream().flatMap(branch -> branch.columns.keySet().stream()).distinct().toList();
    return new Relation(
        branches.stream()
            .map(
                branch ->
                    branch.select(
                        false,
                        variables.stream()
                            .map(variable -> branch.columns.getOrDefault(variable, "NULL::BIGINT"))
                            .toList()))
            .collect(Collectors.joining(" UNION ALL ")),
        variables,
        variables.stream()
            .filter(
                variable ->
                    branches.stream()
                        .anyMatch(
                            branch ->
                                !branch.columns.containsKey(variable)
                                    || branch.optional.contains(variable)))
            .collect(Collectors.toSet()),
        variables.stream()
            .filter(
                variable ->
                    branches.stream()
                        .allMatch(
                            branch ->
                                !branch.columns.containsKey(variable)
                                    || branch.described.contains(variable)))
            .collect(Collectors.toSet()));
  }

  private void bind(Node node, String column) {
    if (!node.isVariable()) {
      tests.add(column + " = " + TermIds.of(node));
      return;
    }
    if (optional.contains(Var.alloc(node))) {
      throw new Untranslatable(node);
    }
    String earlier = columns.putIfAbsent(Var.alloc(node), column);
    if (earlier != null) {
      tests.add(column + " = " + earlier);
    }
  }

  private void restrict(ElementData data) {
    List<Var> variables = data.getVars();
    if (variables.size() != 1
        || !columns.containsKey(variables.get(0))
        || optional.contains(variables.get(0))) {
      throw new Untranslatable(data);
    }
    tests.add(
        ExpressionSql.among(
            column(variables.get(0)),
            data.getRows().stream().map(row -> TermIds.of(row.get(variables.get(0)))).toList()));
  }

  private String select(boolean distinct, List<String> values) {
    return "SELECT "
        + (distinct ? "DISTINCT " : "")
        + (values.isEmpty()
            ? "1"
            : IntStream.range(0, values.size())
                .mapToObj(index -> values.get(index) + " AS v" + index)
                .collect(Collectors.joining(", ")))
        + " FROM "
        + (tables.isEmpty() ? "(SELECT 1)" : String.join(" CROSS JOIN ", tables))
        + String.join("", leftJoins)
        + (tests.isEmpty() ? "" : " WHERE " + String.join(" AND ", tests));
  }

  private String alias() {
    return "t" + aliases++;
  }
}
