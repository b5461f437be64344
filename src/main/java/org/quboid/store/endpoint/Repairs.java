package org.quboid.store.endpoint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;

/**
 * Asks again with a repair's extra columns when a reply needs them. Most never do. A column that
 * once did gets them at once from then on, so that a measure of doubles is not summed twice.
 */
final class Repairs {
  private final Repair repair;
  private final Address address;
  private final Set<Var> known = ConcurrentHashMap.newKeySet();

  Repairs(Repair repair, Address address) {
    this.repair = repair;
    this.address = address;
  }

  Protocol.Reply send(Query query, Function<Query, Protocol.Reply> sender) {
    while (true) {
      List<Var> asked = query.getProjectVars().stream().filter(known::contains).toList();
      Map<Var, List<Var>> extras = new HashMap<>();
      Query wider = asked.isEmpty() ? query : Columns.around(query);
      for (Var column : asked) {
        List<Var> names = new ArrayList<>();
        for (Expr extra : repair.extras(new ExprVar(column))) {
          Var name = Columns.own("extra" + wider.getProject().size());
          wider.addResultVar(name, extra);
          names.add(name);
        }
        extras.put(column, names);
      }
      Protocol.Reply reply = sender.apply(wider);
      Set<Var> needy = needy(query.getProjectVars(), reply.rows());
      if (asked.containsAll(needy)) {
        return asked.isEmpty()
            ? reply
            : new Protocol.Reply(
                reply.headers(),
                reply.rows().stream()
                    .map(row -> restore(row, query.getProjectVars(), extras))
                    .toList());
      }
      known.addAll(needy);
    }
  }

  private Set<Var> needy(List<Var> columns, List<Binding> rows) {
    return columns.stream()
        .filter(column -> !Columns.isOwn(column))
        .filter(
            column ->
                rows.stream()
                    .anyMatch(row -> row.contains(column) && repair.isNeededFor(row.get(column))))
        .collect(Collectors.toSet());
  }

  private Binding restore(Binding row, List<Var> columns, Map<Var, List<Var>> extras) {
    BindingBuilder restored = Binding.builder();
    for (Var column : columns) {
      Node term = row.get(column);
      if (term != null) {
        restored.add(
            column,
            extras.containsKey(column) && repair.isNeededFor(term)
                ? restore(term, row, requireNonNull(extras.get(column)))
                : term);
      }
    }
    return restored.build();
  }

  private Node restore(Node term, Binding row, List<Var> names) {
    return Optional.of(names.stream().map(row::get).toList())
        .filter(terms -> terms.stream().allMatch(extra -> extra != null && extra.isLiteral()))
        .flatMap(terms -> repair.restore(term, terms))
        .orElseThrow(
            () ->
                address.failure(
                    "does not answer as its dialect does. Try the dialect \"standard\"."));
  }
}
