package org.quboid.mdx.eval;

import org.jspecify.annotations.Nullable;
import org.quboid.cube.Place;
import org.quboid.mdx.sets.TupleSet;

/** A set that AS has named. The name stands for what the set was when it was last evaluated. */
public final class Alias {
  private final String name;
  private final Expression formula;
  private @Nullable TupleSet latest;
  private boolean constant;
  private long guessedInPass = -1;

  public Alias(String name, Expression formula) {
    this.name = name;
    this.formula = formula;
  }

  /** Returns the expression that stands before AS. */
  public Expression definition() {
    return new SetReference(name, formula, formula.place(), this::define);
  }

  public Expression referenceAt(Place place) {
    return new SetReference(name, formula, place, this::recall);
  }

  private TupleSet define(Evaluator evaluator) {
    Run run = evaluator.run();
    long guesses = run.guesses();
    long reads = run.contextReads();
    TupleSet set = formula.evaluateSet(evaluator);
    latest = set;
    constant = run.contextReads() == reads;
    guessedInPass = run.guesses() == guesses ? -1 : run.pass();
    return set;
  }

  private TupleSet recall(Evaluator evaluator) {
    Run run = evaluator.run();
    if (latest == null || (guessedInPass >= 0 && guessedInPass != run.pass())) {
      return define(evaluator);
    }
    if (guessedInPass >= 0) {
      run.noteGuess();
    }
    if (!constant) {
      run.noteContextRead();
    }
    return latest;
  }
}
