package org.quboid.mdx.function;

import java.util.Set;
import java.util.TreeSet;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Constant;
import org.quboid.mdx.eval.Expression;

/**
 * Names what can be written in a call: each signature, each of its optional arguments, and each
 * flag.
 */
public final class Features {
  private Features() {}

  public static Set<String> all() {
    Set<String> features = new TreeSet<>();
    for (Definition definition : Library.definitions()) {
      features.add(definition.signature());
      for (int index = 0; index < definition.parameters().size(); index++) {
        Parameter parameter = definition.parameters().get(index);
        parameter.flags().forEach(flag -> features.add(definition.name() + " " + flag));
        if (parameter.isOptional() && parameter.category() != Category.FLAG) {
          features.add(definition.name() + " with argument " + (index + 1));
        }
      }
    }
    return features;
  }

  /** Adds those of an expression and of all its parts. */
  public static void addUsed(Expression expression, Set<String> features) {
    if (expression instanceof Call call) {
      features.add(call.definition().signature());
      for (int index = 0; index < call.operands().size(); index++) {
        Expression operand = call.operands().get(index);
        if (operand instanceof Constant flag && flag.category() == Category.FLAG) {
          features.add(call.name() + " " + flag.value());
        } else if (operand.category() != Category.OMITTED) {
          features.add(call.name() + " with argument " + (index + 1));
        }
      }
    }
    expression.operands().forEach(operand -> addUsed(operand, features));
  }
}
