package org.quboid.mdx.function;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.mdx.eval.Category;

/**
 * What a function takes in one position.
 *
 * @param flags the words that it takes
 */
public record Parameter(
    Category category, List<String> flags, boolean isOptional, boolean isRepeated) {
  static final Parameter NUMBER = of(Category.NUMBER);
  static final Parameter TEXT = of(Category.TEXT);
  static final Parameter LOGICAL = of(Category.LOGICAL);
  static final Parameter DATE = of(Category.DATE);
  static final Parameter VALUE = of(Category.VALUE);
  static final Parameter MEMBER = of(Category.MEMBER);
  static final Parameter TUPLE = of(Category.TUPLE);
  static final Parameter SET = of(Category.SET);
  static final Parameter LEVEL = of(Category.LEVEL);
  static final Parameter HIERARCHY = of(Category.HIERARCHY);
  static final Parameter DIMENSION = of(Category.DIMENSION);

  static Parameter of(Category category) {
    return new Parameter(category, List.of(), false, false);
  }

  /** One of these words, or none. */
  static Parameter flag(String... words) {
    return new Parameter(Category.FLAG, List.of(words), true, false);
  }

  /** This word, which cannot be left out. */
  static Parameter word(String word) {
    return new Parameter(Category.FLAG, List.of(word), false, false);
  }

  /** Takes one of these words as well. */
  Parameter or(String... words) {
    return new Parameter(category, List.of(words), isOptional, isRepeated);
  }

  Parameter optional() {
    return new Parameter(category, flags, true, isRepeated);
  }

  Parameter repeated() {
    return new Parameter(category, flags, isOptional, true);
  }

  @Override
  public String toString() {
    String text =
        Stream.concat(
                    category == Category.FLAG ? Stream.empty() : Stream.of(category.label()),
                    flags.stream())
                .collect(Collectors.joining(" | "))
            + (isRepeated ? "..." : "");
    return isOptional ? "[" + text + "]" : text;
  }
}
