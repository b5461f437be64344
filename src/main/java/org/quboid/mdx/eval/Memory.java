package org.quboid.mdx.eval;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Results that many cells share. One that rests on a guess is kept for its pass only. */
final class Memory {
  private static final int MOST_KEPT = 20_000;

  private final Run run;
  private final Map<Object, Object> known = new HashMap<>();
  private final Map<Object, Object> guessed = new HashMap<>();

  Memory(Run run) {
    this.run = run;
  }

  @SuppressWarnings("unchecked") // A key settles the type of its result.
  <T> T recall(Object key, Supplier<T> computation) {
    Object value = known.get(key);
    if (value != null) {
      return (T) value;
    }
    value = guessed.get(key);
    if (value != null) {
      run.noteGuess();
      return (T) value;
    }
    long mark = run.guesses();
    T computed = computation.get();
    Map<Object, Object> kept = run.guesses() == mark ? known : guessed;
    if (kept.size() == MOST_KEPT) {
      kept.clear();
    }
    kept.put(key, computed);
    return computed;
  }

  void forgetGuesses() {
    guessed.clear();
  }
}
