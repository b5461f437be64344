package org.quboid.mdx.eval;

import org.jspecify.annotations.Nullable;
import org.quboid.cube.Place;
import org.quboid.mdx.sets.TupleSet;

/**
 * A set from WITH SET or the configuration. It is evaluated once, under the slicer unless the
 * slicer itself needs it.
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
    return new SetReference(name, formula, place, evaluator -> value(evaluator.run()));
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
}
