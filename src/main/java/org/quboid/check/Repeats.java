package org.quboid.check;

import static org.quboid.check.Subject.OBSERVATION;
import static org.quboid.check.Subject.VALUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.quboid.catalog.Finding;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.NumberForm;
import org.quboid.catalog.ValueMapping;
import org.quboid.cube.Level;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** Observations with several members of a level, or with several values of a measure. */
final class Repeats {
  private static final Var SIZE = Var.alloc("size");

  private Repeats() {}

  static List<Finding> find(Subject subject) {
    List<Finding> findings = new ArrayList<>();
    Figures figures = subject.figures();
    for (Level base : figures.bases()) {
      LevelMapping level = subject.mapping().of(base);
      if (level.hasSeveral()) {
        several(
                subject,
                "several-members",
                Subject.toMember(level, VALUE),
                "members of " + level.name())
            .ifPresent(
                found ->
                    findings.add(
                        found
                            .withEffect(SeveralParents.effect(figures, base))
                            .advising("Nothing needs mending if that is meant.")));
      }
    }
    for (ValueMapping value : subject.values()) {
      if (!value.coverage().single() && !subject.warnings("several-values").isEmpty()) {
        several(
                subject,
                "several-values",
                Clause.concat(
                    value.link().between(OBSERVATION, VALUE),
                    List.of(new Clause.Filter(NumberForm.isNumber(new ExprVar(VALUE))))),
                "values for " + value.name())
            .ifPresent(
                found ->
                    findings.add(
                        found
                            .withEffect("Each value counts in sums and averages.")
                            .advising(
                                "If one replaces another, as where two releases are read together, take the old one out of the sources.")));
      }
    }
    return findings;
  }

  private static Optional<Finding> several(
      Subject subject, String code, List<Clause> values, String what) {
    Select sizes =
        Select.of(subject.inside(values), OBSERVATION)
            .aggregating(SIZE, new AggCountVarDistinct(new ExprVar(VALUE)));
    List<String> found =
        subject
            .rows(
                Select.of(
                    List.of(
                        new Clause.Nested(sizes),
                        new Clause.Filter(new E_GreaterThan(new ExprVar(SIZE), NodeValue.nvONE))),
                    OBSERVATION))
            .stream()
            .map(row -> Finding.shown(row.get(OBSERVATION)))
            .sorted()
            .toList();
    return found.stream()
        .findFirst()
        .map(
            first ->
                Finding.of(
                        code,
                        "With several "
                            + what
                            + ": "
                            + Finding.counted(found.size(), "observation")
                            + ".")
                    .counting(found.size(), first));
  }
}
