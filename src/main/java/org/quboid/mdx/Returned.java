package org.quboid.mdx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.NameSegment;
import org.olap4j.mdx.Quoting;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.eval.CalculatedMember;
import org.quboid.mdx.function.Conversions;
import org.quboid.mdx.function.MemberProperties;
import org.quboid.mdx.syntax.Node;

/** Reads what follows RETURN, and chooses the columns where nothing does. */
final class Returned {
  private static final List<String> FUNCTIONS =
      List.of("Caption", Detail.IRI, "Key", "MemberValue", "Name", "UniqueName");

  private final Scope scope;
  private final Locale locale;

  Returned(Scope scope) {
    this.scope = scope;
    this.locale = scope.locale();
  }

  /**
   * Returns the IRI, the member of each stored level, and the measures that have values of their
   * own.
   */
  static List<Detail> usual(Cube cube, Locale locale) {
    List<Detail> details = new ArrayList<>(List.of(Detail.iri()));
    Set<List<Object>> bases = new HashSet<>();
    for (Hierarchy hierarchy : cube.hierarchies()) {
      for (Level level : hierarchy.levels()) {
        // Parallel hierarchies share their base.
        if (!level.isAll()
            && !level.isRemote()
            && (!level.isBase() || bases.add(List.of(level.dimension(), level.identity())))) {
          details.add(Detail.of(level, locale));
        }
      }
    }
    // The sum, average, least and greatest of one property would all repeat its value.
    Set<String> properties = new HashSet<>();
    for (Measure measure : cube.measures()) {
      boolean counts =
          measure.aggregator() == Aggregator.OBSERVATIONS
              || measure.aggregator() == Aggregator.DISTINCT_COUNT;
      if (measure.isVisible()
          && !counts
          && (measure.iri().isEmpty() || properties.add(measure.iri()))) {
        details.add(Detail.of(measure, locale));
      }
    }
    return details;
  }

  Detail read(Node item) {
    try {
      if (item instanceof Node.Name name) {
        return named(segments(name));
      }
      if (item instanceof Node.Application call
          && call.syntax() == Syntax.Function
          && call.arguments().size() == 1
          && call.arguments().get(0) instanceof Node.Name name) {
        return applied(call.name(), segments(name));
      }
      throw QuboidException.invalid(
          "RETURN takes the names of levels, attributes and measures, and no formulas.");
    } catch (QuboidException failure) {
      throw failure.at(item.place());
    }
  }

  /** Analysis Services writes {@code [$Dimension].[Level]} and {@code [Cube].[Measure]}. */
  private List<IdentifierSegment> segments(Node.Name name) {
    List<IdentifierSegment> segments = new ArrayList<>(name.segments());
    if (segments.get(0).getQuoting() == Quoting.KEY || find(segments).isPresent()) {
      return segments;
    }
    String first = segments.get(0).getName();
    if (first.startsWith("$")) {
      segments.set(0, new NameSegment(first.substring(1)));
    } else if (segments.size() == 2
        && find(segments.subList(0, 1)).isEmpty()
        && !Matching.parts(List.of(scope.cube()), first, locale).isEmpty()) {
      segments.set(0, new NameSegment(Dimension.MEASURES));
    }
    return segments;
  }

  private Detail named(List<IdentifierSegment> name) {
    Optional<Named> found = find(name);
    if (name.size() == 1 && found.isEmpty() && Detail.IRI.equalsIgnoreCase(name.get(0).getName())) {
      return Detail.iri();
    }
    if (found.isPresent() && found.get() instanceof Measure measure) {
      return Detail.of(measure, locale);
    }
    return found
        .map(part -> Detail.of(level(part), locale))
        .or(() -> attribute(name))
        .orElseThrow(() -> scope.lookup().unknown(name, List.of()));
  }

  private Detail applied(String written, List<IdentifierSegment> name) {
    String function =
        FUNCTIONS.stream()
            .filter(written::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    QuboidException.invalid(
                        "RETURN has no function %s. It has %s."
                            .formatted(written, String.join(", ", FUNCTIONS))));
    Detail plain = named(name);
    if (!(plain.part().orElse(null) instanceof Level level)
        || !plain.name().equals(level.uniqueName())) {
      // An attribute or a measure is its own key, name and value.
      return plain;
    }
    Function<Member, String> text =
        switch (function) {
          case "Key" -> Member::key;
          case "Name" -> Member::name;
          case "UniqueName" -> Member::uniqueName;
          case Detail.IRI -> Member::iri;
          default -> member -> member.caption(locale);
        };
    return Detail.ofMembers(
        function + "(" + level.uniqueName() + ")", " (" + function + ")", level, text, locale);
  }

  /** Finds an attribute on the lowest level that has it, of those that its name begins with. */
  private Optional<Detail> attribute(List<IdentifierSegment> name) {
    IdentifierSegment last = name.get(name.size() - 1);
    Named owner = find(name.subList(0, name.size() - 1)).orElse(null);
    if (owner == null || last.getQuoting() == Quoting.KEY) {
      return Optional.empty();
    }
    return scope.cube().hierarchies().stream()
        .flatMap(
            hierarchy ->
                hierarchy.levels().stream()
                    .sorted(Comparator.comparingInt(level -> -level.depth())))
        .filter(level -> List.of(level, level.hierarchy(), level.dimension()).contains(owner))
        .flatMap(
            level ->
                MemberProperties.attribute(level, last.getName(), locale).stream()
                    .map(attribute -> Detail.of(level, attribute, locale)))
        .findFirst();
  }

  private Optional<Named> find(List<IdentifierSegment> name) {
    return name.isEmpty() ? Optional.empty() : scope.find(name);
  }

  /** As in Mondrian, a hierarchy stands for its first level under All, and a member for its own. */
  private static Level level(Named part) {
    if (part instanceof CalculatedMember) {
      throw QuboidException.invalid(
          part.uniqueName() + " is calculated, so no observation has it. RETURN cannot name it.");
    }
    Level level =
        part instanceof Level named
            ? named
            : part instanceof Member member
                ? member.level()
                : firstUnderAll(
                    part instanceof Dimension dimension
                        ? Conversions.hierarchyFor(dimension).orElse(dimension.defaultHierarchy())
                        : (Hierarchy) part);
    if (level.hierarchy().isMeasures()) {
      throw QuboidException.invalid("RETURN takes measures one by one. Name those that you want.");
    }
    return level;
  }

  private static Level firstUnderAll(Hierarchy hierarchy) {
    Level top = hierarchy.top();
    return top.isAll() ? top.below().orElse(top) : top;
  }
}
