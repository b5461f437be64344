package org.quboid.mdx.eval;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Place;
import org.quboid.mdx.sets.TupleSet;

/** The name of a set, where an expression uses it. */
record SetReference(
    String name, Expression formula, Place place, Function<Evaluator, TupleSet> value)
    implements Expression {
  @Override
  public Category category() {
    return Category.SET;
  }

  @Override
  public List<Hierarchy> hierarchies() {
    return formula.hierarchies();
  }

  @Override
  public int height() {
    return formula.height() + 1;
  }

  @Override
  public Optional<String> setName() {
    return Optional.of(name);
  }

  @Override
  public Object evaluate(Evaluator evaluator) {
    return value.apply(evaluator);
  }
}
