package org.quboid.check;

import static org.quboid.check.Subject.OBSERVATION;
import static org.quboid.check.Subject.VALUE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.ExprVar;
import org.quboid.catalog.Finding;
import org.quboid.catalog.Link;
import org.quboid.catalog.NumberForm;
import org.quboid.catalog.Terms;
import org.quboid.catalog.ValueMapping;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/** Values of a measure that are no numbers. */
final class NonNumbers {
  /** A number with a flag, as in "12.5 p", or with a comma that cannot be one for thousands. */
  private static final Pattern READABLE =
      Pattern.compile("\\s*(-?\\d+(?:\\.\\d+|,\\d{1,2})?)\\s*(?:\\(?[bdeprsu*]\\)?)?\\s*");

  /** Thousands in groups, in a form that leaves no doubt about the decimal mark. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "\\s*(-?\\d{1,3}(?:(?:\\.\\d{3})+(?=,)|(?:,\\d{3})+(?=\\.)|(?:[\\h']\\d{3})+))(?:[.,](\\d+))?\\s*");

  private NonNumbers() {}

  static List<Finding> find(Subject subject) {
    return subject.warnings("not-a-number").isEmpty()
        ? List.of()
        : subject.values().stream()
            .filter(value -> !value.coverage().clean())
            .flatMap(value -> find(subject, value).stream())
            .toList();
  }

  private static Optional<Finding> find(Subject subject, ValueMapping measure) {
    List<Clause> odd =
        Clause.concat(
            measure.link().between(OBSERVATION, VALUE),
            List.of(new Clause.Filter(Expressions.not(NumberForm.isNumber(new ExprVar(VALUE))))));
    List<Binding> rows =
        subject.rows(Select.of(subject.inside(odd), OBSERVATION, VALUE).withoutRepeats());
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Var other = Var.alloc("other");
    Clause numberless =
        Subject.unless(
            Clause.concat(
                measure.link().between(OBSERVATION, other),
                List.of(new Clause.Filter(NumberForm.isNumber(new ExprVar(other))))));
    List<Binding> lost =
        subject.rows(
            Select.of(subject.inside(Clause.concat(odd, List.of(numberless))), OBSERVATION, VALUE)
                .withoutRepeats());
    List<String> lines = new ArrayList<>();
    for (Binding row : lost) {
      Optional<BigDecimal> number = read(Terms.literal(row.get(VALUE)).text());
      if (number.isPresent()
          && row.get(OBSERVATION).isURI()
          && measure.link() instanceof Link.Property link) {
        lines.add(Finding.line(row.get(OBSERVATION), link.property(), Terms.node(number.get())));
      }
    }
    long emptied = lost.stream().map(row -> row.get(OBSERVATION)).distinct().count();
    return Optional.of(
        Finding.of(
                "not-a-number",
                "Left out of "
                    + measure.name()
                    + " for being no number: "
                    + Finding.counted(rows.size(), "value")
                    + ".")
            .counting(
                rows.size(),
                rows.stream()
                    .map(row -> Finding.shown(row.get(VALUE)))
                    .min(Comparator.naturalOrder())
                    .orElseThrow())
            .withEffect(
                emptied == 0
                    ? "None: each of their observations has a number too."
                    : "Sums, averages and counts of "
                        + measure.name()
                        + " lack "
                        + Finding.counted(emptied, "observation")
                        + ".")
            .advising(
                lines.isEmpty()
                    ? "A mark for a missing value needs no mending. Anything else must be written as a plain number."
                    : subject.joined("Some hold a number, which can be given beside them."))
            .overlaid(lines.stream().sorted().toList()));
  }

  private static Optional<BigDecimal> read(String text) {
    Matcher plain = READABLE.matcher(text);
    if (plain.matches()) {
      return Optional.of(new BigDecimal(plain.group(1).replace(',', '.')));
    }
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches()
        ? Optional.of(
            new BigDecimal(
                grouped.group(1).replaceAll("[^-\\d]", "")
                    + (grouped.group(2) == null ? "" : "." + grouped.group(2))))
        : Optional.empty();
  }
}
