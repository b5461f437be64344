package org.quboid.bench;

import java.util.Optional;

/** How a run of one query, or of several, went. */
sealed interface Outcome {
  /** The answer was right, or did not come within the cap. */
  record Timed(Figure seconds) implements Outcome {}

  /** The answer was wrong, or an error. */
  record Fault(String message) implements Outcome {}

  /** A time counts only if its answer is right. */
  static Outcome checked(Outcome timed, Answer answer, Answer expected) {
    return answer
        .differenceFrom(expected)
        .<Outcome>map(difference -> new Fault("The answer is wrong: " + difference + "."))
        .orElse(timed);
  }

  default Optional<Figure> time() {
    return this instanceof Timed timed ? Optional.of(timed.seconds()) : Optional.empty();
  }

  default boolean capped() {
    return time().filter(Figure::capped).isPresent();
  }
}
