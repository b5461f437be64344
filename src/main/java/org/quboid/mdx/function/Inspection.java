package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.LEVEL;
import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.TUPLE;
import static org.quboid.mdx.function.Parameter.VALUE;

import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.format.Dates;

/** The functions that tell what kind of thing their argument is. */
final class Inspection {
  private Inspection() {}

  static Family family() {
    Family family = new Family("Logic");
    for (Family.Draft test :
        List.of(
            family.function("IsEmpty", VALUE),
            family.function("IsNull", VALUE),
            family.form("IS EMPTY", Syntax.Postfix, VALUE))) {
      test.help("Whether a value is empty.").logical(arguments -> arguments.value(0) == null);
    }
    family
        .function("IsError", VALUE)
        .help("Whether a value cannot be calculated.")
        .logical(Inspection::fails);
    family
        .function("Error", Parameter.TEXT.optional())
        .help("Fails, with a text as the message.")
        .yields(
            Category.VALUE,
            arguments -> {
              String message = arguments.has(0) ? arguments.text(0) : null;
              throw QuboidException.invalid(
                  message == null ? "The formula called Error." : message);
            });
    family
        .function("IsNumeric", VALUE)
        .help("Whether a value is a number, or a text that reads as one.")
        .logical(arguments -> isNumeric(arguments.value(0)));
    family
        .function("IsMissing", VALUE.optional())
        .help("Whether the argument is left out.")
        .logical(arguments -> !arguments.has(0));
    for (Parameter kind : List.of(VALUE, SET)) {
      family
          .function("IsArray", kind)
          .help("Whether the argument is a set.")
          .logical(arguments -> kind.equals(SET));
    }
    for (Parameter kind : List.of(VALUE, TUPLE, SET, LEVEL)) {
      family
          .function("IsObject", kind)
          .help("Whether the argument is a set or a part of the cube, and no value.")
          .logical(arguments -> !kind.equals(VALUE));
    }
    Strict strict = new Strict(family);
    strict
        .function("IsDate", VALUE)
        .logical(
            "Whether a value is a date, or a text that reads as one.",
            given ->
                given.value(0) instanceof LocalDateTime
                    || (given.value(0) instanceof String text
                        && Dates.parse(text, given.locale()).isPresent()));
    strict
        .function("TypeName", VALUE)
        .text(
            "The type of a value: String, Boolean, Date, Integer, Long, BigDecimal or Double.",
            given ->
                given.value(0) instanceof LocalDateTime
                    ? "Date"
                    : given.value(0).getClass().getSimpleName());
    return family;
  }

  private static boolean isNumeric(@Nullable Object value) {
    return value instanceof Number || (value instanceof String text && Numbers.parse(text) != null);
  }

  private static boolean fails(Arguments arguments) {
    try {
      Object unused = arguments.value(0);
      return false;
    } catch (QuboidException failure) {
      if (!Run.isCellError(failure)) {
        throw failure;
      }
      return true;
    }
  }
}
