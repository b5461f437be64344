package org.quboid.mdx.function;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Constant;
import org.quboid.mdx.eval.Expression;

/** All functions and operators. It picks the signature that a call means. */
public final class Library {
  private static final List<Definition> ALL =
      Stream.concat(
              Stream.of(
                  MemberSets.family(),
                  Descendants.family(),
                  SetAlgebra.family(),
                  Sorting.family(),
                  Shares.family(),
                  Existence.family(),
                  Iterations.family(),
                  Drilldown.family(),
                  Drillup.family(),
                  VisualTotals.family(),
                  Periods.family(),
                  Today.family(),
                  Navigation.family(),
                  Kinship.family(),
                  Landmarks.family(),
                  Metadata.family(),
                  Structure.family(),
                  Naming.family(),
                  Hints.family()),
              ValueFamilies.all().stream())
          .flatMap(family -> family.definitions().stream())
          .toList();
  private static final Map<String, List<Definition>> BY_NAME =
      ALL.stream().collect(Collectors.groupingBy(definition -> fold(definition.name())));

  private Library() {}

  public static List<Definition> definitions() {
    return ALL;
  }

  /** Whether a word after a dot is a property, such as Children, and no part of a name. */
  public static boolean isProperty(String word) {
    return named(word).stream().anyMatch(definition -> definition.syntax() == Syntax.Property);
  }

  /** Returns the flags that a function takes in a position. */
  public static List<String> flags(String name, int position, int argumentCount) {
    return named(name).stream()
        .flatMap(definition -> definition.parameter(position, argumentCount).stream())
        .flatMap(parameter -> parameter.flags().stream())
        .toList();
  }

  /**
   * Returns a sentence that names the functions which a mistyped word may have meant, or nothing.
   */
  public static String suggestion(String word) {
    return Spelling.suggestion(
        word, ALL.stream().map(Definition::name).filter(name -> name.length() > 2).toList());
  }

  /** Fails unless there is such a function. Its arguments may make no sense without it. */
  public static void require(String name, Place place) {
    if (named(name).isEmpty()) {
      throw QuboidException.invalid("There is no function " + name + "." + suggestion(name))
          .at(place);
    }
  }

  public static Expression call(
      String name, Syntax syntax, List<Expression> arguments, Place place) {
    require(name, place);
    List<Definition> fitting =
        named(name).stream()
            .filter(
                definition ->
                    definition.syntax() == syntax
                        && cost(definition, arguments) < Conversions.IMPOSSIBLE)
            .sorted(Comparator.comparingLong(definition -> cost(definition, arguments)))
            .toList();
    if (fitting.isEmpty()) {
      throw mismatch(name, syntax, arguments).at(place);
    }
    Definition best = fitting.get(0);
    // Only * is read again: members with + or - on an axis are more likely a misplaced formula.
    Definition forSets =
        fitting.stream()
            .filter(definition -> definition.hierarchyRule() == HierarchyRule.JOINED)
            .findFirst()
            .orElse(null);
    Supplier<Expression> asSet =
        best.result().isScalar() && forSets != null
            ? () -> bind(forSets, arguments, place, null)
            : null;
    return bind(best, arguments, place, asSet);
  }

  private static Expression bind(
      Definition definition,
      List<Expression> arguments,
      Place place,
      @Nullable Supplier<Expression> asSet) {
    List<Expression> operands = new ArrayList<>();
    for (Expression argument : arguments) {
      operands.add(
          Conversions.convert(
              argument,
              definition.parameter(operands.size(), arguments.size()).orElseThrow().category()));
    }
    return new Call(definition, operands, place, asSet);
  }

  private static long cost(Definition definition, List<Expression> arguments) {
    if (definition.shape().parameters(arguments.size()).stream()
        .skip(arguments.size())
        .anyMatch(parameter -> !parameter.isOptional())) {
      return Conversions.IMPOSSIBLE;
    }
    long total = 0;
    for (int index = 0; index < arguments.size(); index++) {
      Expression argument = arguments.get(index);
      int cost =
          definition
              .parameter(index, arguments.size())
              .map(parameter -> cost(parameter, argument))
              .orElse(Conversions.IMPOSSIBLE);
      if (cost >= Conversions.IMPOSSIBLE) {
        return Conversions.IMPOSSIBLE;
      }
      total += cost;
    }
    return Math.min(total, Conversions.IMPOSSIBLE - 1);
  }

  private static int cost(Parameter parameter, Expression argument) {
    if (argument.category() == Category.OMITTED) {
      return parameter.isOptional() ? 0 : Conversions.IMPOSSIBLE;
    }
    if (argument.category() == Category.FLAG) {
      return parameter.flags().contains(shown(argument)) ? 0 : Conversions.IMPOSSIBLE;
    }
    return Conversions.cost(argument, parameter.category());
  }

  private static QuboidException mismatch(String name, Syntax syntax, List<Expression> arguments) {
    List<Definition> known = named(name);
    String call =
        Definition.written(
            known.get(0).name(), syntax, arguments.stream().map(Library::shown).toList());
    String signatures = known.stream().map(Definition::signature).collect(joining("; "));
    return QuboidException.invalid(
        "No signature fits "
            + call
            + ". There "
            + (known.size() == 1 ? "is" : "are")
            + ": "
            + signatures
            + ".");
  }

  private static String shown(Expression argument) {
    return argument.category() == Category.FLAG && argument instanceof Constant flag
        ? String.valueOf(flag.value())
        : argument.category().label();
  }

  private static List<Definition> named(String name) {
    return BY_NAME.getOrDefault(fold(name), List.of());
  }

  static String fold(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
