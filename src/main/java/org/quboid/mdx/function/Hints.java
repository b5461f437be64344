package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.HIERARCHY;
import static org.quboid.mdx.function.Parameter.LEVEL;
import static org.quboid.mdx.function.Parameter.LOGICAL;
import static org.quboid.mdx.function.Parameter.MEMBER;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.SET;
import static org.quboid.mdx.function.Parameter.TEXT;
import static org.quboid.mdx.function.Parameter.TUPLE;
import static org.quboid.mdx.function.Parameter.VALUE;

import java.util.List;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Emptiness;

/** Parameters, and the hints that other servers take. Quboid plans every query by itself. */
final class Hints {
  private Hints() {}

  static Family family() {
    Family family = new Family("Parameters and hints");
    parameter(family, Parameter.word("NUMERIC"), NUMBER);
    parameter(family, Parameter.word("STRING"), TEXT);
    parameter(family, Parameter.word("BOOLEAN"), LOGICAL);
    for (Parameter type : List.of(HIERARCHY, LEVEL)) {
      parameter(family, type, MEMBER);
      parameter(family, type, SET);
    }
    family
        .function("ParamRef", TEXT)
        .help("The value of a parameter that is declared elsewhere in the query.")
        .yields(
            Category.VALUE,
            arguments -> {
              throw new IllegalStateException(
                  "The binder puts the parameter in the place of ParamRef.");
            });
    for (String name : List.of("Unorder", "NativizeSet")) {
      family
          .function(name, SET)
          .help("The set as it is.")
          .emptyWith(Emptiness.ALL_OPERANDS)
          .set(arguments -> arguments.set(0));
    }
    for (Parameter kind : List.of(VALUE, MEMBER, TUPLE, SET)) {
      family
          .function("Cache", kind)
          .help("The argument as it is.")
          .emptyWith(Emptiness.ALL_OPERANDS)
          .yields(kind.category(), arguments -> arguments.value(0));
    }
    return family;
  }

  private static void parameter(Family family, Parameter type, Parameter value) {
    family
        .function("Parameter", TEXT, type, value, TEXT.optional())
        .help(
            "Declares a parameter by its name, type, default and description, and stands for its value.")
        .hierarchies(HierarchyRule.SAME)
        .yields(
            value.category(),
            arguments -> arguments.expression(2).evaluate(arguments.run().slicer()));
  }
}
