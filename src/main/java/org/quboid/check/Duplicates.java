package org.quboid.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.algebra.Condition;
import org.quboid.algebra.Cuboid;
import org.quboid.catalog.Finding;
import org.quboid.catalog.LevelMapping;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.store.syntax.Clause;

/**
 * Observations that give a measure for the same cell. One grouping finds them, with no self-join.
 */
final class Duplicates {
  private Duplicates() {}

  static List<Finding> find(Subject subject) {
    Figures figures = subject.figures();
    List<Level> bases = figures.bases();
    Measure measure = figures.measure();
    long cells = 0;
    long surplus = 0;
    BigDecimal excess = BigDecimal.ZERO;
    BigDecimal affected = BigDecimal.ZERO;
    Optional<List<Member>> example = Optional.empty();
    for (Condition part : figures.parts(bases)) {
      for (Cuboid.Row row : figures.answer(bases, part).rows()) {
        // With qb:measureType, a cell rightly has an observation for each measure.
        long copies =
            Math.min(
                row.observations(),
                figures.measures().stream()
                    .mapToLong(each -> row.partial(each).count())
                    .max()
                    .orElse(row.observations()));
        if (copies > 1) {
          cells++;
          surplus += copies - 1;
          affected = affected.add(figures.sum(Stream.of(row)));
          long values = measure.isCount() ? copies : Math.max(1, row.partial(measure).count());
          excess =
              excess.add(
                  figures
                      .sum(Stream.of(row))
                      .multiply(BigDecimal.valueOf(values - 1))
                      .divide(BigDecimal.valueOf(values), MathContext.DECIMAL128));
          example =
              Stream.concat(example.stream(), Stream.of(row.members()))
                  .min(Comparator.comparing(Duplicates::shown));
        }
      }
    }
    if (example.isEmpty()) {
      return List.of();
    }
    List<String> lines =
        subject
            .inspection()
            .dimensionBetween(
                subject.cube().iri(), pattern(subject, example.get()), Subject.OBSERVATION);
    // The grand total has only some of the cells if others are their totals.
    boolean allCount = subject.mapping().folds().totals().isEmpty();
    BigDecimal total = allCount ? figures.total() : affected;
    return List.of(
        Finding.of(
                "duplicates",
                "In "
                    + Finding.counted(cells, "cell")
                    + ", several observations have the same member in every dimension. Each counts.")
            .counting(surplus, shown(example.get()))
            .withEffect(
                "If they are copies, the total of "
                    + measure.name()
                    + (allCount ? " is " : " over those cells is ")
                    + Figures.against(total, total.subtract(excess))
                    + ". A measure without an aggregate is empty in those cells.")
            .advising(
                "Remove copies from the source. Separate events, such as sales, need no mending."
                    + (lines.isEmpty()
                        ? ""
                        : " Those of the example differ in a property that can become a dimension."))
            .overlaid(lines));
  }

  private static List<Clause> pattern(Subject subject, List<Member> cell) {
    List<Clause> pattern = new ArrayList<>();
    for (Member member : cell) {
      LevelMapping level = subject.mapping().of(member.level());
      pattern.addAll(
          member.kind() == Member.Kind.REGULAR
              ? level.link().between(Subject.OBSERVATION, level.members().term(member))
              : List.of(Subject.unless(Subject.toMember(level, Subject.VALUE))));
    }
    return subject.inside(pattern);
  }

  private static String shown(List<Member> cell) {
    return cell.stream()
        .map(member -> member.hierarchy().dimension().name() + " = " + member.name())
        .collect(Collectors.joining(", "));
  }
}
