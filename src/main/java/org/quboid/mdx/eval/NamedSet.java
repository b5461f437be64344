package org.quboid.mdx.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Place;
import org.quboid.mdx.sets.TupleSet;

/**
 * A set from WITH SET. It is evaluated once, under the slicer unless the slicer itself needs it.
 */
public final class NamedSet {
  private final String name;
  private final Expression formula;
  private @Nullable TupleSet value;
  private long guessedInPass = -1;
  private boolean evaluating;

  public NamedSet(String name, Expression formula) {
    this.name = name;
    this.formula = formula;
  }

  public Expression referenceAt(Place place) {
    return new Reference(this, place);
  }

  private TupleSet value(Run run) {
    if (value != null) {
      return value;
    }
    if (guessedInPass == run.pass()) {
      run.noteGuess();
      return TupleSet.empty();
    }
    if (evaluating) {
      throw Run.endless("The set " + name, formula.place());
    }
    long mark = run.guesses();
    TupleSet found;
    evaluating = true;
    try {
      found = formula.evaluateSet(run.slicer());
    } finally {
      evaluating = false;
    }
    if (run.guesses() == mark) {
      value = found;
    } else {
      guessedInPass = run.pass();
    }
    return found;
  }

  private record Reference(NamedSet set, Place place) implements Expression {
    @Override
    public Category category() {
      return Category.SET;
    }

    @Override
    public List<Hierarchy> hierarchies() {
      return set.formula.hierarchies();
    }

    @Override
    public int height() {
      return set.formula.height() + 1;
    }

    @Override
    public Object evaluate(Evaluator evaluator) {
      return set.value(evaluator.run());
    }
  }
}
