package org.quboid.check;

import static org.quboid.check.Subject.OBSERVATION;
import static org.quboid.check.Subject.VALUE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.quboid.catalog.Finding;
import org.quboid.catalog.LevelMapping;
import org.quboid.catalog.ValueMapping;
import org.quboid.config.CubeSettings;
import org.quboid.cube.Measure;
import org.quboid.cube.Numbers;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * Observations about resources that a bottom level does not declare. No subcube shows those left
 * out.
 */
final class Outsiders {
  private static final Var STRANGER = Var.alloc("stranger");

  private Outsiders() {}

  static List<Finding> find(Subject subject) {
    List<String> warnings = subject.warnings("outsiders");
    if (warnings.isEmpty()) {
      return List.of();
    }
    Figures figures = subject.figures();
    Measure measure = figures.measure();
    Optional<ValueMapping> stored =
        subject.mapping().amounts().get(measure) instanceof ValueMapping value
            ? Optional.of(value)
            : Optional.empty();
    Map<Node, Set<Node>> values = new HashMap<>();
    NavigableSet<String> strangers = new TreeSet<>();
    for (LevelMapping level :
        subject.mapping().bottoms().stream().filter(level -> !level.coverage().clean()).toList()) {
      List<Clause> pattern =
          new ArrayList<>(
              Clause.concat(
                  subject.mapping().facts().on(OBSERVATION),
                  level.link().between(OBSERVATION, STRANGER)));
      stored.ifPresent(
          value -> pattern.add(new Clause.Maybe(value.link().between(OBSERVATION, VALUE))));
      pattern.add(Subject.unless(Subject.toMember(level, Var.alloc("member"))));
      for (Binding row : subject.rows(Select.of(pattern, OBSERVATION, STRANGER, VALUE))) {
        strangers.add(Finding.shown(row.get(STRANGER)));
        Set<Node> own = values.computeIfAbsent(row.get(OBSERVATION), unused -> new HashSet<>());
        Optional.ofNullable(row.get(VALUE)).filter(Node::isLiteral).ifPresent(own::add);
      }
    }
    if (values.isEmpty()) {
      return List.of();
    }
    BigDecimal outside =
        stored.isEmpty()
            ? BigDecimal.valueOf(values.size())
            : values.values().stream()
                .flatMap(Set::stream)
                .map(value -> Figures.decimal(Numbers.parse(value.getLiteralLexicalForm())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal total =
        stored.isEmpty() ? BigDecimal.valueOf(figures.observations()) : figures.total();
    String name = (stored.isEmpty() ? subject.cube().observations() : measure).name();
    Finding finding =
        Finding.of("outsiders", String.join(" ", warnings))
            .counting(values.size(), strangers.first());
    return List.of(
        subject.lines().settings().outsiders() == CubeSettings.Outsiders.EXCLUDE
            ? finding
                .withEffect(
                    "With them the total of "
                        + name
                        + " would be "
                        + Figures.against(total.add(outside), total)
                        + ".")
                .advising(
                    "If they are published totals, leave them out. If they are details, count them.")
                .configured(subject.lines().cube("outsiders: include"))
            : finding
                .withEffect(
                    "With them the total of "
                        + name
                        + " is "
                        + Figures.against(total, total.subtract(outside))
                        + ".")
                .advising("If they are published totals, leave them out.")
                .configured(subject.lines().cube("outsiders: exclude")));
  }
}
