package org.quboid.mdx.function;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Emptiness;

/** One signature of a function or operator, with its help text and its meaning. */
public record Definition(
    String family,
    String name,
    Syntax syntax,
    List<Parameter> parameters,
    Shape shape,
    Category result,
    boolean isWhole,
    String help,
    HierarchyRule hierarchyRule,
    Emptiness emptiness,
    Body<?> body) {
  /** Computes a call. It evaluates the arguments that it needs, when and where it needs them. */
  public interface Body<T> {
    @Nullable T apply(Arguments arguments);
  }

  /** The parameters for a number of arguments, where the last ones depend on how many there are. */
  public interface Shape {
    List<Parameter> parameters(int argumentCount);
  }

  /** Returns the parameter for one of some arguments, or nothing if there are too many. */
  Optional<Parameter> parameter(int index, int argumentCount) {
    List<Parameter> taken = shape.parameters(argumentCount);
    if (index < taken.size()) {
      return Optional.of(taken.get(index));
    }
    return taken.stream().filter(Parameter::isRepeated).findFirst();
  }

  /** Returns it as a call would be written, such as {@code Filter(Set, Logical)}. */
  public String signature() {
    return written(name, syntax, parameters.stream().map(Parameter::toString).toList());
  }

  /** Writes a call in the syntax of its function. */
  public static String written(String name, Syntax syntax, List<String> operands) {
    String all = String.join(", ", operands);
    if (syntax == Syntax.Braces || syntax == Syntax.Parentheses) {
      return name.charAt(0) + all + name.charAt(1);
    }
    if (syntax == Syntax.Infix) {
      return String.join(" " + name + " ", operands);
    }
    if (syntax == Syntax.Prefix || syntax == Syntax.Postfix) {
      return syntax == Syntax.Prefix ? name + " " + all : all + " " + name;
    }
    if (syntax == Syntax.Method) {
      return operands.get(0)
          + "."
          + written(name, Syntax.Function, operands.subList(1, operands.size()));
    }
    if (operands.isEmpty() && syntax == Syntax.Property) {
      return name;
    }
    return syntax == Syntax.Property ? all + "." + name : name + "(" + all + ")";
  }
}
