package org.quboid.mdx.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Constant;
import org.quboid.mdx.eval.Evaluator;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.Occupied;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.eval.Values;
import org.quboid.mdx.sets.TupleSet;

/** The arguments of a call. Each is evaluated when it is asked for. */
public final class Arguments {
  private final List<Expression> operands;
  private final Evaluator evaluator;

  Arguments(List<Expression> operands, Evaluator evaluator) {
    this.operands = operands;
    this.evaluator = evaluator;
  }

  Evaluator evaluator() {
    return evaluator;
  }

  Run run() {
    return evaluator.run();
  }

  Locale locale() {
    return run().locale();
  }

  int size() {
    return operands.size();
  }

  boolean has(int index) {
    return index < operands.size() && operands.get(index).category() != Category.OMITTED;
  }

  Expression expression(int index) {
    return operands.get(index);
  }

  @Nullable Object value(int index) {
    return operands.get(index).evaluate(evaluator);
  }

  @Nullable Number number(int index) {
    return Values.number(value(index));
  }

  /** Returns a count or a distance. The empty value is 0. */
  int integer(int index) {
    Number number = number(index);
    return number == null ? 0 : (int) number.doubleValue();
  }

  @Nullable String text(int index) {
    return Values.text(value(index));
  }

  boolean logical(int index) {
    return Values.logical(value(index));
  }

  String flag(int index, String otherwise) {
    return has(index) ? String.valueOf(value(index)) : otherwise;
  }

  boolean hasFlag(String word) {
    return operands.stream()
        .anyMatch(
            operand ->
                operand instanceof Constant flag
                    && flag.category() == Category.FLAG
                    && word.equals(flag.value()));
  }

  /** Returns the position of the first argument of a category. */
  Optional<Integer> find(Category category) {
    return IntStream.range(0, size())
        .filter(index -> operands.get(index).category() == category)
        .boxed()
        .findFirst();
  }

  /** Returns nothing for a member that does not exist, such as the parent of All. */
  Optional<Member> member(int index) {
    return Optional.ofNullable((Member) value(index));
  }

  @SuppressWarnings("unchecked") // The binder has seen to it that the operand is a tuple.
  Optional<List<Member>> tuple(int index) {
    return Optional.ofNullable((List<Member>) value(index));
  }

  TupleSet set(int index) {
    return operands.get(index).evaluateSet(evaluator);
  }

  List<TupleSet> sets() {
    List<TupleSet> sets = new ArrayList<>();
    for (Expression operand : operands) {
      if (operand.category() != Category.FLAG) {
        sets.add(operand.evaluateSet(evaluator));
      }
    }
    return sets;
  }

  Optional<Level> level(int index) {
    return Optional.ofNullable((Level) value(index));
  }

  Optional<Hierarchy> hierarchy(int index) {
    return Optional.ofNullable((Hierarchy) value(index));
  }

  /** Evaluates an argument at each tuple; where it is left out, the cell stands in for it. */
  List<@Nullable Object> valuesAt(List<List<Member>> tuples, int index) {
    return evaluator.atEach(
        operands.get(0).setName(),
        tuples,
        has(index) ? Optional.of(operands.get(index)) : Optional.empty());
  }

  /**
   * Whether to narrow the first argument's set before going through it. With a name, its positions
   * can be asked for.
   */
  boolean mayNarrow(TupleSet set) {
    return operands.get(0).setName().isEmpty() && Occupied.isLarge(set, evaluator);
  }
}
