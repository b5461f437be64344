package org.quboid.config;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quboid.cube.QuboidException;

/** Reads a formula. A name that is no plain word stands in square brackets, as in MDX. */
final class FormulaParser {
  /** This also bounds the depth of the tree. */
  private static final int MOST_OPERANDS = 200;

  private static final Pattern NUMBER = Pattern.compile("[0-9]+(\\.[0-9]+)?(?![\\p{L}_])");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");
  private static final Pattern BRACKETED = Pattern.compile("\\[((?:[^\\]]++|\\]\\])++)\\]");

  private final String text;
  private int position;
  private int operands;

  FormulaParser(String text) {
    this.text = text;
  }

  Formula whole() {
    Formula formula = sum();
    if (position < text.length()) {
      throw expected("+, -, * or /");
    }
    return formula;
  }

  private Formula sum() {
    return chain("+-", () -> chain("*/", this::operand));
  }

  private Formula chain(String operators, Supplier<Formula> operand) {
    Formula formula = operand.get();
    while (take(operators)) {
      formula = new Formula.Arithmetic(text.charAt(position - 1), formula, operand.get());
    }
    return formula;
  }

  private Formula operand() {
    if (++operands > MOST_OPERANDS) {
      throw QuboidException.unsupported(
          "The formula has more than " + MOST_OPERANDS + " operands.");
    }
    if (take("-")) {
      return new Formula.Arithmetic('-', new Formula.Constant(BigDecimal.ZERO), operand());
    }
    if (take("(")) {
      Formula inner = sum();
      if (!take(")")) {
        throw expected("a closing bracket");
      }
      return inner;
    }
    return match(NUMBER)
        .<Formula>map(number -> new Formula.Constant(new BigDecimal(number.group())))
        .or(() -> match(WORD).map(word -> new Formula.Name(word.group())))
        .or(() -> match(BRACKETED).map(name -> new Formula.Name(name.group(1).replace("]]", "]"))))
        .orElseThrow(() -> expected("a measure or a number"));
  }

  private boolean take(String characters) {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    boolean found = position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
    position += found ? 1 : 0;
    return found;
  }

  private Optional<Matcher> match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher);
  }

  private QuboidException expected(String what) {
    return QuboidException.invalid(
        "The formula needs "
            + what
            + (position < text.length()
                ? " where it has \"" + text.substring(position) + "\"."
                : " at its end."));
  }
}
