package org.quboid.mdx.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Constant;
import org.quboid.mdx.eval.Emptiness;
import org.quboid.mdx.eval.Evaluator;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.eval.Run;
import org.quboid.mdx.sets.TupleSet;

/** A function with its operands, which have the types that it takes. */
final class Call implements Expression {
  private static final Set<String> REARRANGING = Set.of("Filter", "Hierarchize", "Order");

  /** These can ask where a function has got to in a named set, and so need all of that set. */
  private static final Set<String> POSITIONAL =
      Set.of("Current", "CurrentOrdinal", "StrToMember", "StrToSet", "StrToTuple", "StrToValue");

  private final Definition definition;
  private final List<Expression> operands;
  private final Place place;
  private final List<Hierarchy> hierarchies;
  private final int height;
  private final @Nullable Supplier<Expression> asSet;
  private @Nullable Object constantSet;

  /**
   * Binds a call.
   *
   * @param asSet its other reading, where a set is needed: two members with * are then a crossjoin
   */
  Call(
      Definition definition,
      List<Expression> operands,
      Place place,
      @Nullable Supplier<Expression> asSet) {
    this.definition = definition;
    this.operands = operands;
    this.place = place;
    this.asSet = asSet;
    this.height = 1 + operands.stream().mapToInt(Expression::height).max().orElse(0);
    try {
      this.hierarchies =
          definition.result().isScalar()
              ? List.of()
              : definition.hierarchyRule().apply(operands, definition.result());
    } catch (QuboidException failure) {
      throw failure.at(place);
    }
  }

  Definition definition() {
    return definition;
  }

  String name() {
    return definition.name();
  }

  Optional<Supplier<Expression>> asSet() {
    return Optional.ofNullable(asSet);
  }

  @Override
  public @Nullable Object evaluate(Evaluator evaluator) {
    if (constantSet != null) {
      return constantSet;
    }
    Run run = evaluator.run();
    long guesses = run.guesses();
    long reads = run.contextReads();
    Object value;
    try {
      value = definition.body().apply(new Arguments(operands, evaluator));
    } catch (QuboidException failure) {
      throw Run.placed(failure, place);
    }
    if (category() != Category.SET) {
      return value;
    }
    // A set made of its operands' tuples keeps its structure, and those operands are narrowed.
    if (value instanceof TupleSet set && emptiness() != Emptiness.ALL_OPERANDS) {
      value = evaluator.visible(set);
    }
    if (run.contextReads() == reads) {
      constantSet = value;
    }
    // The tuples of a guessed set would only have the wrong cells fetched.
    return run.guesses() == guesses ? value : TupleSet.empty();
  }

  @Override
  public Category category() {
    return definition.result();
  }

  @Override
  public List<Hierarchy> hierarchies() {
    return hierarchies;
  }

  @Override
  public Place place() {
    return place;
  }

  @Override
  public List<Expression> operands() {
    return operands;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public Emptiness emptiness() {
    return definition.emptiness();
  }

  @Override
  public Optional<Expression> aggregatedSet() {
    boolean aggregate =
        definition.syntax() == Syntax.Function && definition.name().equals(Aggregates.AGGREGATE);
    return aggregate && operands.size() == 1 ? Optional.of(operands.get(0)) : Optional.empty();
  }

  @Override
  public Optional<String> setName() {
    return name().equals("AS") ? operands.get(0).setName() : Optional.empty();
  }

  @Override
  public Optional<Function<TupleSet, Expression>> rearrangement() {
    boolean rearranges =
        REARRANGING.contains(name()) || (name().equals("{}") && operands.size() == 1);
    if (!rearranges
        || (operands.get(0).setName().isPresent()
            && operands.stream().skip(1).anyMatch(Call::mayAskForPosition))) {
      return Optional.empty();
    }
    return Optional.of(
        set -> {
          List<Expression> changed = new ArrayList<>(operands);
          changed.set(0, new Constant(Category.SET, operands.get(0).hierarchies(), set, place));
          return new Call(definition, changed, place, null);
        });
  }

  @Override
  public boolean isWhole() {
    return definition.isWhole();
  }

  private static boolean mayAskForPosition(Expression expression) {
    return (expression instanceof Call call && POSITIONAL.contains(call.name()))
        || expression.operands().stream().anyMatch(Call::mayAskForPosition);
  }
}
