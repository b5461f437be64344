package org.quboid.mdx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.Quoting;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.CalculatedMember;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.function.Conversions;

/**
 * The calculated members of a cube or a query: declares them, finds them, and binds their formulas.
 */
final class Formulas {
  private final Cube cube;
  private final Lookup lookup;
  private final Map<CalculatedMember, WrittenMember> written = new LinkedHashMap<>();
  private final List<CalculatedMember> members;
  private final Map<String, List<CalculatedMember>> byName =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final int firstIndex;

  /**
   * Declares some members.
   *
   * @param inherited those of the cube, each of which gives way to one with its name
   * @param ofQuery whether they may hide stored members too
   */
  Formulas(
      Cube cube,
      Lookup lookup,
      List<CalculatedMember> inherited,
      List<WrittenMember> formulas,
      boolean ofQuery) {
    this.cube = cube;
    this.lookup = lookup;
    this.members = new ArrayList<>(inherited);
    this.firstIndex = inherited.size();
    inherited.forEach(member -> called(member.name()).add(member));
    for (WrittenMember formula : formulas) {
      try {
        declare(formula, ofQuery);
      } catch (QuboidException failure) {
        throw failure.at(formula.name().place());
      }
    }
  }

  List<CalculatedMember> members() {
    return List.copyOf(members);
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
          Expression value =
              binder.bind(formula.formula(), Category.VALUE, "The formula of " + member);
          Map<String, Expression> properties = new LinkedHashMap<>();
          formula
              .properties()
              .forEach(
                  (name, node) ->
                      properties.put(
                          name,
                          binder.bind(
                              node,
                              name.equals(CalculatedMember.FORMAT_STRING)
                                  ? Category.TEXT
                                  : Category.VALUE,
                              name)));
          member.define(
              new CalculatedMember.Formula(
                  value, formula.solveOrder(), formula.isolated(), properties));
        });
    written.keySet().forEach(CalculatedMember::inheritFormat);
  }

  private List<CalculatedMember> called(String name) {
    return byName.computeIfAbsent(name, unused -> new ArrayList<>());
  }

  private void declare(WrittenMember formula, boolean ofQuery) {
    List<IdentifierSegment> name = formula.name().segments();
    String own = formula.identity().name();
    Named found =
        ownerOf(name)
            .orElseThrow(() -> lookup.unknown(name.subList(0, name.size() - 1), List.of()));
    Named owner =
        found instanceof Dimension dimension ? Conversions.onlyHierarchy(dimension) : found;
    Level level = levelUnder(owner);
    List<CalculatedMember> rivals =
        called(own).stream().filter(member -> member.owner().equals(owner)).toList();
    Optional<Member> rival =
        Stream.concat(
                rivals.stream().filter(written::containsKey),
                level.depth() == 0 && !ofQuery
                    ? level.members().stream().filter(member -> member.name().equals(own))
                    : Stream.empty())
            .findFirst();
    if (rival.isPresent()) {
      throw QuboidException.invalid(
          rival.get().uniqueName() + " already exists. Give the calculated member another name.");
    }
    members.removeAll(rivals);
    called(own).removeAll(rivals);
    CalculatedMember member =
        new CalculatedMember(
            formula.identity(), owner, level, firstIndex + written.size(), formula.visible());
    written.put(member, formula);
    members.add(member);
    called(own).add(member);
  }

  /** A name without a hierarchy is that of a measure. */
  private Optional<Named> ownerOf(List<IdentifierSegment> name) {
    Optional<Named> owner =
        name.size() == 1
            ? Optional.of(cube.measuresDimension())
            : lookup.find(name.subList(0, name.size() - 1));
    return owner.map(
        part ->
            part instanceof Dimension dimension
                ? Conversions.hierarchyFor(dimension).map(Named.class::cast).orElse(part)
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
}
