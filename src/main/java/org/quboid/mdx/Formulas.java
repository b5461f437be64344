package org.quboid.mdx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.Quoting;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Labels;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.Numbers;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.mdx.eval.CalculatedMember;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.function.Conversions;
import org.quboid.mdx.syntax.Node;
import org.quboid.mdx.syntax.Select;

/**
 * The calculated members of a query: declares them, finds them by name, and binds their formulas.
 */
final class Formulas {
  private static final Set<String> PROPERTIES =
      Set.of("FORMAT_STRING", "FORMAT", "SOLVE_ORDER", "CAPTION", "MEMBER_CAPTION");

  private final Cube cube;
  private final Lookup lookup;
  private final Map<CalculatedMember, Select.Formula> written = new LinkedHashMap<>();
  private final Map<String, List<CalculatedMember>> byName =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  Formulas(Cube cube, Lookup lookup, List<Select.Formula> formulas) {
    this.cube = cube;
    this.lookup = lookup;
    for (Select.Formula formula : formulas) {
      try {
        CalculatedMember member = declare(formula.name().segments());
        written.put(member, formula);
        byName.computeIfAbsent(member.name(), unused -> new ArrayList<>()).add(member);
      } catch (QuboidException failure) {
        throw failure.at(formula.name().place());
      }
    }
  }

  List<CalculatedMember> members() {
    return List.copyOf(written.keySet());
  }

  /** Finds a member by the name that declared it, or by its hierarchy and its own name. */
  Optional<Named> find(List<IdentifierSegment> name) {
    IdentifierSegment last = name.get(name.size() - 1);
    List<CalculatedMember> called =
        last.getQuoting() == Quoting.KEY
            ? List.of()
            : byName.getOrDefault(last.getName(), List.of());
    Named owner = called.isEmpty() ? null : ownerOf(name).orElse(null);
    if (owner == null) {
      return Optional.empty();
    }
    List<CalculatedMember> found =
        called.stream().filter(member -> member.owner().equals(owner)).toList();
    if (found.isEmpty()) {
      found =
          called.stream()
              .filter(
                  member ->
                      List.of(member.level(), member.hierarchy(), member.level().dimension())
                          .contains(owner))
              .toList();
    }
    if (found.size() > 1) {
      throw Matching.ambiguous(Lookup.text(name), found);
    }
    return found.stream().map(Named.class::cast).findFirst();
  }

  void bind(Binder binder) {
    written.forEach(
        (member, formula) -> {
          Map<String, Node> properties = formula.properties();
          properties.forEach(Formulas::requireKnown);
          member.define(
              new CalculatedMember.Formula(
                  binder.bind(formula.expression(), Category.VALUE, "The formula of " + member),
                  Optional.ofNullable(properties.get("SOLVE_ORDER"))
                      .map(Formulas::solveOrder)
                      .orElse(0),
                  either(properties, "FORMAT_STRING", "FORMAT")
                      .map(format -> binder.bind(format, Category.TEXT, "FORMAT_STRING")),
                  either(properties, "CAPTION", "MEMBER_CAPTION")
                      .map(Formulas::caption)
                      .orElse(Labels.NONE)));
        });
  }

  private CalculatedMember declare(List<IdentifierSegment> name) {
    IdentifierSegment last = name.get(name.size() - 1);
    if (last.getQuoting() == Quoting.KEY) {
      throw QuboidException.invalid(
          "A calculated member has a name, not a key: leave out the \"&\".");
    }
    Named found =
        ownerOf(name)
            .orElseThrow(() -> lookup.unknown(name.subList(0, name.size() - 1), List.of()));
    Named owner =
        found instanceof Dimension dimension ? Conversions.onlyHierarchy(dimension) : found;
    Level level = levelUnder(owner);
    Stream<Member> rivals =
        Stream.concat(
            byName.getOrDefault(last.getName(), List.of()).stream()
                .filter(member -> member.owner().equals(owner)),
            level.depth() == 0
                ? level.members().stream().filter(member -> member.name().equals(last.getName()))
                : Stream.empty());
    Optional<Member> rival = rivals.findFirst();
    if (rival.isPresent()) {
      throw QuboidException.invalid(
          rival.get().uniqueName() + " already exists. Give the calculated member another name.");
    }
    return new CalculatedMember(last.getName(), owner, level, written.size());
  }

  /** A name without a hierarchy is that of a measure. */
  private Optional<Named> ownerOf(List<IdentifierSegment> name) {
    Optional<Named> owner =
        name.size() == 1
            ? Optional.of(cube.measuresDimension())
            : lookup.find(name.subList(0, name.size() - 1));
    return owner.map(
        part ->
            part instanceof Dimension dimension && dimension.hierarchies().size() == 1
                ? dimension.defaultHierarchy()
                : part);
  }

  private static Level levelUnder(Named owner) {
    if (owner instanceof Member parent) {
      return parent
          .level()
          .below()
          .orElseThrow(
              () ->
                  QuboidException.invalid(
                      parent.uniqueName() + " is on the bottom level, so it can have no child."));
    }
    return owner instanceof Level level ? level : ((Hierarchy) owner).top();
  }

  private static void requireKnown(String property, Node value) {
    if (!PROPERTIES.contains(property)) {
      throw QuboidException.unsupported(
              "The property "
                  + property
                  + " of a calculated member is not supported."
                  + Spelling.suggestion(property, PROPERTIES))
          .at(value.place());
    }
  }

  private static Optional<Node> either(Map<String, Node> properties, String name, String synonym) {
    return Optional.ofNullable(properties.getOrDefault(name, properties.get(synonym)));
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

  private static Labels caption(Node node) {
    if (node instanceof Node.Value literal && literal.value() instanceof String text) {
      return Labels.of(text);
    }
    throw QuboidException.invalid("CAPTION must be a text in quotes.").at(node.place());
  }
}
