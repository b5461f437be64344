package org.quboid.mdx.function;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Emptiness;

/**
 * Declares functions that are empty if any argument is, as those of VBA and Excel are. Where they
 * need a text or a date, they take any value that can be read as one.
 */
final class Strict {
  private final Family family;

  Strict(Family family) {
    this.family = family;
  }

  /** A function that still lacks its meaning. */
  record Draft(Family.Draft draft) {
    void number(String help, Function<Given, Number> body) {
      yields(Category.NUMBER, help, body);
    }

    void whole(String help, Function<Given, Number> body) {
      new Draft(draft.whole()).number(help, body);
    }

    void text(String help, Function<Given, String> body) {
      yields(Category.TEXT, help, body);
    }

    void date(String help, Function<Given, LocalDateTime> body) {
      yields(Category.DATE, help, body);
    }

    void logical(String help, Function<Given, Boolean> body) {
      yields(Category.LOGICAL, help, body);
    }

    private void yields(Category result, String help, Function<Given, ?> body) {
      draft.help(help).yields(result, arguments -> apply(arguments, body));
    }
  }

  Draft function(String name, Parameter... parameters) {
    List<Parameter> lenient = Stream.of(parameters).map(Strict::lenient).toList();
    // An argument that is left out looks empty, but does not make the result so.
    Emptiness emptiness =
        lenient.stream().anyMatch(Parameter::isOptional)
            ? Emptiness.FIRST_OPERAND
            : Emptiness.ANY_OPERAND;
    return new Draft(
        family
            .function(name, parameters)
            .shape(count -> lenient)
            .emptyWith(lenient.isEmpty() ? Emptiness.UNKNOWN : emptiness));
  }

  private static Parameter lenient(Parameter parameter) {
    if (parameter.category() != Category.TEXT && parameter.category() != Category.DATE) {
      return parameter;
    }
    return parameter.isOptional() ? Parameter.VALUE.optional() : Parameter.VALUE;
  }

  private static @Nullable Object apply(Arguments arguments, Function<Given, ?> body) {
    List<@Nullable Object> values = new ArrayList<>(arguments.size());
    boolean empty = false;
    // All are evaluated, so that their cells are gathered in one pass.
    for (int index = 0; index < arguments.size(); index++) {
      Object value = arguments.has(index) ? arguments.value(index) : null;
      empty |= value == null && arguments.has(index);
      values.add(value);
    }
    return empty ? null : body.apply(new Given(values, arguments));
  }
}
