package org.quboid.mdx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.NameSegment;
import org.olap4j.mdx.Quoting;
import org.quboid.cube.Calculation;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Numbers;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.cube.Warning;
import org.quboid.mdx.eval.CalculatedMember;
import org.quboid.mdx.syntax.Node;
import org.quboid.mdx.syntax.Parser;
import org.quboid.mdx.syntax.Select;

/**
 * A calculated member as a query or the configuration has it.
 *
 * @param properties by their names in upper case
 */
record WrittenMember(
    Node.Name name,
    Identity identity,
    Node formula,
    int solveOrder,
    boolean isolated,
    boolean visible,
    Map<String, Node> properties) {
  private static final Map<String, String> SYNONYMS =
      Map.of("FORMAT", CalculatedMember.FORMAT_STRING, "MEMBER_CAPTION", "CAPTION");
  private static final Set<String> UNDERSTOOD =
      Stream.concat(
              Grid.STYLES.stream(),
              Stream.of(CalculatedMember.FORMAT_STRING, "SOLVE_ORDER", "CAPTION", "VISIBLE"))
          .collect(Collectors.toUnmodifiableSet());

  static WrittenMember of(Select.Formula formula) {
    IdentifierSegment last = formula.name().last();
    if (last.getQuoting() == Quoting.KEY) {
      throw QuboidException.invalid(
              "A calculated member has a name, not a key: leave out the \"&\".")
          .at(formula.name().place());
    }
    Map<String, Node> properties = new LinkedHashMap<>();
    formula
        .properties()
        .forEach((name, value) -> properties.put(SYNONYMS.getOrDefault(name, name), value));
    // A hint for speed. Emptiness is worked out from the formula, which cannot be wrong.
    properties.remove("NON_EMPTY_BEHAVIOR");
    Node isolation = properties.remove("SCOPE_ISOLATION");
    if (isolation != null
        && !(isolation instanceof Node.Name word
            && "CUBE".equalsIgnoreCase(word.last().getName()))) {
      throw QuboidException.invalid("SCOPE_ISOLATION must be CUBE.").at(isolation.place());
    }
    return new WrittenMember(
        formula.name(),
        new Identity(
            last.getName(), "", labels(properties, "CAPTION"), labels(properties, "DESCRIPTION")),
        formula.expression(),
        Optional.ofNullable(properties.remove("SOLVE_ORDER"))
            .map(WrittenMember::solveOrder)
            .orElse(0),
        isolation != null,
        Optional.ofNullable(properties.remove("VISIBLE")).map(WrittenMember::isTrue).orElse(true),
        properties);
  }

  static WrittenMember of(Calculation calculation) {
    Place place = calculation.place();
    if (!(Parser.formula(calculation.owner(), place) instanceof Node.Name owner)) {
      throw QuboidException.invalid(calculation.owner() + " is no name of a hierarchy or a member.")
          .at(place);
    }
    List<IdentifierSegment> name = new ArrayList<>(owner.segments());
    name.add(new NameSegment(calculation.identity().name()));
    return new WrittenMember(
        new Node.Name(name, place),
        calculation.identity(),
        Parser.formula(calculation.formula(), place),
        calculation.solveOrder(),
        false,
        calculation.visible(),
        calculation.format().isEmpty()
            ? Map.of()
            : Map.of(CalculatedMember.FORMAT_STRING, new Node.Value(calculation.format(), place)));
  }

  /** A member may have any property, so one that looks mistyped gets a warning and no error. */
  Stream<Warning> warnings() {
    return properties.keySet().stream()
        .filter(
            property ->
                !UNDERSTOOD.contains(property) && !Spelling.nearest(property, UNDERSTOOD).isEmpty())
        .map(
            property ->
                new Warning(
                    "member-property",
                    name.place()
                        + ": The property "
                        + property
                        + " has no effect on cells."
                        + Spelling.suggestion(property, UNDERSTOOD)));
  }

  private static int solveOrder(Node node) {
    if (node instanceof Node.Application sign
        && sign.name().equals("-")
        && sign.arguments().size() == 1) {
      return -solveOrder(sign.arguments().get(0));
    }
    Number number =
        node instanceof Node.Value literal && literal.value() != null
            ? numberIn(literal.value())
            : null;
    if (number == null || number.doubleValue() != number.intValue()) {
      throw QuboidException.invalid("SOLVE_ORDER must be a whole number.").at(node.place());
    }
    return number.intValue();
  }

  private static @Nullable Number numberIn(Object literal) {
    return literal instanceof Number number ? number : Numbers.parse(literal.toString());
  }

  private static boolean isTrue(Node node) {
    Object written =
        node instanceof Node.Value literal
            ? literal.value()
            : node instanceof Node.Name word ? word.last().getName() : null;
    return switch (String.valueOf(written).toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw QuboidException.invalid("VISIBLE must be true or false.").at(node.place());
    };
  }

  private static Labels labels(Map<String, Node> properties, String name) {
    Node node = properties.remove(name);
    if (node == null) {
      return Labels.NONE;
    }
    if (node instanceof Node.Value literal && literal.value() instanceof String text) {
      return Labels.of(text);
    }
    throw QuboidException.invalid(name + " must be a text in quotes.").at(node.place());
  }
}
