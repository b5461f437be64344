package org.quboid.sparql;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.quboid.catalog.AttributeMapping;
import org.quboid.catalog.Denormalization;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.NumberForm;
import org.quboid.catalog.Shortcut;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;

/** Writes the pieces of a plan as the clauses of a WHERE. */
final class PatternWriter {
  private final Plan plan;
  private final Variables variables;
  private final ConditionWriter conditions;
  private final Map<LevelMapping, Node> constants = new HashMap<>();

  PatternWriter(Plan plan, Variables variables) {
    this.plan = plan;
    this.variables = variables;
    this.conditions = new ConditionWriter(plan, variables);
    List<Piece.Pin> pins = plan.required(Piece.Pin.class);
    List<LevelMapping> named = new ArrayList<>(plan.groups());
    plan.testedLevels().forEach(named::add);
    plan.required(Piece.Read.class)
        .forEach(read -> plan.levelOf(read.value()).ifPresent(named::add));
    pins.forEach(pin -> named.addAll(pin.levels()));
    for (Piece.Pin pin : pins) {
      // A single member that nothing else refers to needs no variable.
      if (pin.rows().size() == 1
          && pin.levels().size() == 1
          && Collections.frequency(named, pin.levels().get(0)) == 1) {
        constants.put(pin.levels().get(0), pin.rows().get(0).get(0));
      }
    }
  }

  List<Clause> write() {
    return write(plan.pieces());
  }

  private List<Clause> write(List<Piece> pieces) {
    return pieces.stream().flatMap(piece -> write(piece).stream()).distinct().toList();
  }

  private List<Clause> write(Piece piece) {
    if (piece instanceof Piece.Reach reach) {
      return reach
          .level()
          .link()
          .between(
              reach.level().below().map(this::node).orElse(Variables.OBSERVATION),
              node(reach.level()));
    }
    if (piece instanceof Piece.Jump jump) {
      Shortcut shortcut = jump.shortcut();
      return shortcut
          .link()
          .between(
              shortcut.pattern() == Denormalization.STAR
                  ? node(shortcut.level().bottom())
                  : Variables.OBSERVATION,
              node(shortcut.level()));
    }
    if (piece instanceof Piece.IsMember test) {
      return test.level().guard().on(node(test.level()));
    }
    if (piece instanceof Piece.IsInside test) {
      Expr valueless =
          Expressions.notExists(
              test.level().link().between(Variables.OBSERVATION, variables.fresh("other")));
      return filter(new E_LogicalOr(Expressions.bound(variables.of(test.level())), valueless));
    }
    if (piece instanceof Piece.Read read) {
      return read.value().link().between(Variables.OBSERVATION, variables.of(read.value()));
    }
    if (piece instanceof Piece.IsNumber test) {
      return filter(NumberForm.isNumber(new ExprVar(variables.of(test.value()))));
    }
    if (piece instanceof Piece.Pin pin) {
      return write(pin);
    }
    if (piece instanceof Piece.Describe describe) {
      return describe(describe.attribute(), variables.of(describe.attribute()));
    }
    if (piece instanceof Piece.Fix fix) {
      return write(fix);
    }
    if (piece instanceof Piece.InGraph graph) {
      return List.of(new Clause.InGraph(graph.graph(), write(graph.pieces())));
    }
    if (piece instanceof Piece.IsTyped) {
      return plan.mapping().survey().typed().on(Variables.OBSERVATION);
    }
    if (piece instanceof Piece.Maybe maybe) {
      return List.of(new Clause.Maybe(write(maybe.pieces())));
    }
    if (piece instanceof Piece.Holds test) {
      return filter(conditions.write(test.condition()));
    }
    return piece instanceof Piece.Judged
        ? List.of()
        : plan.mapping().facts().on(Variables.OBSERVATION);
  }

  private List<Clause> write(Piece.Pin pin) {
    if (constants.containsKey(pin.levels().get(0))) {
      return List.of();
    }
    List<Var> columns = pin.levels().stream().map(variables::of).toList();
    if (pin.style() == Piece.Style.UNION) {
      return List.of(
          new Clause.Either(
              pin.rows().stream()
                  .<List<Clause>>map(row -> List.of(new Clause.Values(columns, List.of(row))))
                  .toList()));
    }
    // A store may start from every VALUES at once, and multiply them. Only the first should lead.
    if (pin.style() == Piece.Style.LEAN && columns.size() == 1 && plan.pieces().indexOf(pin) > 0) {
      return filter(
          conditions.oneOf(
              pin.levels().get(0), pin.rows().stream().map(row -> row.get(0)).toList()));
    }
    return List.of(new Clause.Values(columns, pin.rows()));
  }

  private List<Clause> write(Piece.Fix fix) {
    if (fix.terms().size() == 1) {
      return describe(fix.attribute(), fix.terms().get(0));
    }
    if (fix.style() == Piece.Style.UNION) {
      return List.of(
          new Clause.Either(
              fix.terms().stream().map(term -> describe(fix.attribute(), term)).toList()));
    }
    Var value = variables.fresh(fix.attribute().name());
    return Clause.concat(
        describe(fix.attribute(), value), List.of(Clause.Values.of(value, fix.terms())));
  }

  private List<Clause> describe(AttributeMapping attribute, Node value) {
    return attribute.link().between(node(attribute.level()), value);
  }

  private Node node(LevelMapping level) {
    Node constant = constants.get(level);
    return constant != null ? constant : variables.of(level);
  }

  private static List<Clause> filter(Expr test) {
    return List.of(new Clause.Filter(test));
  }
}
