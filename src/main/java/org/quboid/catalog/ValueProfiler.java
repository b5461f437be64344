package org.quboid.catalog;

import static org.quboid.catalog.Facts.OBSERVATION;
import static org.quboid.catalog.Facts.VALUE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_Datatype;
import org.apache.jena.sparql.expr.E_IsNumeric;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.vocabulary.XSD;
import org.quboid.catalog.Probe.Tally;
import org.quboid.cube.Warning;
import org.quboid.store.Dialect;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/** Finds out how the values of a measure are written, and whether each observation has one. */
final class ValueProfiler {
  private static final Var DATATYPE = Var.alloc("datatype");
  private static final Var VALID = Var.alloc("valid");
  private static final Expr TERM = new ExprVar(VALUE);

  private final Probe probe;
  private final Facts facts;
  private final Consumer<Warning> warnings;

  ValueProfiler(Probe probe, Facts facts, Consumer<Warning> warnings) {
    this.probe = probe;
    this.facts = facts;
    this.warnings = warnings;
  }

  ValueMapping profile(Outline.Quantity quantity) {
    String name = quantity.identity().name();
    if (!facts.areCounted()) {
      return ValueMapping.unproven(name, quantity.link());
    }
    List<Clause> values = facts.withValues(quantity.link());
    Tally any = facts.tally(quantity.link());
    if (any.rows() == 0 && facts.all().rows() > 0) {
      warnings.accept(
          new Warning("unused-measure", "No observation has a value for " + name + "."));
    }
    NumberForm form = form(datatypes(values), values);
    boolean clean = form == NumberForm.EXACT || isClean(quantity, values);
    Tally numbers =
        clean ? any : probe.tally(where(values, NumberForm.isNumber(TERM)), OBSERVATION);
    if (numbers.repeats() && hasSeveralValues(quantity)) {
      warnings.accept(
          new Warning(
              "several-values",
              "Some observations have several values for " + name + ". Each value counts."));
    }
    return new ValueMapping(
        name,
        quantity.link(),
        form,
        new Coverage(
            numbers.distinct() == facts.all().distinct(),
            !numbers.repeats(),
            clean,
            facts.ownAlone(quantity.link(), any.rows())));
  }

  /** Returns the datatypes in use. An empty text stands for whatever is no plain number. */
  private Set<String> datatypes(List<Clause> values) {
    Optional<Dialect.TypeCodes> codes = probe.dialect().typeCodes();
    Select kinds = Select.of(values).aggregating(Var.alloc("rows"), new AggCount());
    if (codes.isPresent()) {
      return probe
          .rows(kinds.groupedBy(DATATYPE, Expressions.cast(codes.get().function(), TERM)))
          .stream()
          .filter(kind -> kind.contains(DATATYPE))
          .map(kind -> codes.get().datatypes().getOrDefault(Terms.text(kind.get(DATATYPE)), ""))
          .collect(Collectors.toSet());
    }
    return probe
        .rows(
            kinds.groupedBy(DATATYPE, new E_Datatype(TERM)).groupedBy(VALID, new E_IsNumeric(TERM)))
        .stream()
        .filter(kind -> kind.contains(VALID))
        .map(ValueProfiler::validDatatype)
        .collect(Collectors.toSet());
  }

  private static String validDatatype(Binding kind) {
    return kind.contains(DATATYPE) && Terms.isTrue(kind.get(VALID))
        ? Terms.text(kind.get(DATATYPE))
        : "";
  }

  private NumberForm form(Set<String> datatypes, List<Clause> values) {
    if (datatypes.stream().allMatch(Terms::isExact)) {
      return NumberForm.EXACT;
    }
    if (needNoCast(datatypes)) {
      return NumberForm.DOUBLE;
    }
    Expr floating = new E_LogicalAnd(NumberForm.isNumber(TERM), NumberForm.isFloating(TERM));
    if (probe.sample(where(values, floating), VALUE, 1).isEmpty()) {
      return NumberForm.EXACT_TEXT;
    }
    // Casts cost digits in some stores, so a stray NaN or "n/a" must not bring them on.
    return needNoCast(datatypes(where(values, NumberForm.isNumber(TERM))))
        ? NumberForm.DOUBLE
        : NumberForm.MIXED;
  }

  private static boolean needNoCast(Set<String> datatypes) {
    return datatypes.stream()
        .allMatch(datatype -> Terms.isExact(datatype) || datatype.equals(XSD.xdouble.getURI()));
  }

  private boolean isClean(Outline.Quantity quantity, List<Clause> values) {
    Expr noNumber = Expressions.not(NumberForm.isNumber(TERM));
    if (probe.sample(where(values, noNumber), VALUE, 1).isEmpty()) {
      return true;
    }
    List<Clause> inside =
        facts.inside(where(quantity.link().between(OBSERVATION, VALUE), noNumber));
    for (Node example : probe.sample(inside, VALUE, 1)) {
      long count =
          probe.count(
              List.of(new Clause.Nested(Select.of(inside, OBSERVATION, VALUE).withoutRepeats())));
      warnings.accept(
          new Warning(
              "not-a-number",
              "Left out of "
                  + quantity.identity().name()
                  + " for being no number: "
                  + Facts.counted(count, "value")
                  + ", such as "
                  + LevelProfiler.shown(example)
                  + "."));
    }
    return false;
  }

  private boolean hasSeveralValues(Outline.Quantity quantity) {
    List<Clause> numbers =
        facts.inside(where(quantity.link().between(OBSERVATION, VALUE), NumberForm.isNumber(TERM)));
    return probe.hasSeveral(numbers, OBSERVATION, VALUE);
  }

  private static List<Clause> where(List<Clause> pattern, Expr test) {
    return Clause.concat(pattern, List.of(new Clause.Filter(test)));
  }
}
