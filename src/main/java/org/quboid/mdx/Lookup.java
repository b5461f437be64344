package org.quboid.mdx;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.KeySegment;
import org.olap4j.mdx.NameSegment;
import org.olap4j.mdx.Quoting;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;

/** Finds the parts of a cube by their names in MDX. An ambiguous name is an error. */
public final class Lookup {
  private final Cube cube;
  private final Locale locale;
  private final boolean asksRemotes;

  public Lookup(Cube cube, Locale locale) {
    this(cube, locale, true);
  }

  private Lookup(Cube cube, Locale locale, boolean asksRemotes) {
    this.cube = cube;
    this.locale = locale;
    this.asksRemotes = asksRemotes;
  }

  /** Returns one for the configuration's formulas, since a catalog opens without its remotes. */
  static Lookup ofStored(Cube cube, Locale locale) {
    return new Lookup(cube, locale, false);
  }

  public Optional<Member> findMember(List<IdentifierSegment> name) {
    return find(name).filter(Member.class::isInstance).map(Member.class::cast);
  }

  /** Finds a dimension, a hierarchy, a level or a member. */
  Optional<Named> find(List<IdentifierSegment> name) {
    List<Named> found = name.isEmpty() ? List.of() : candidates(name);
    if (found.stream().skip(1).anyMatch(other -> !isShared(found.get(0), other))) {
      throw Matching.ambiguous(text(name), found);
    }
    return found.stream().findFirst();
  }

  /** Whether two hierarchies of a dimension share a part. The default one is found first. */
  private static boolean isShared(Named one, Named other) {
    if (one instanceof Member member && other instanceof Member twin) {
      return isShared(member.level(), twin.level())
          && member.kind() == twin.kind()
          && member.key().equals(twin.key());
    }
    return one instanceof Level level
        && other instanceof Level twin
        && level.counterpartIn(twin.hierarchy()).filter(twin::equals).isPresent();
  }

  /** Explains why nothing has this name. */
  QuboidException unknown(List<IdentifierSegment> name, List<? extends Named> ofQuery) {
    int known = name.size() - 1;
    while (known > 0 && candidates(name.subList(0, known)).isEmpty()) {
      known--;
    }
    Named owner = candidates(name.subList(0, known)).get(0);
    String suggestion = new Suggestions(locale).within(owner, name.get(known), ofQuery);
    return QuboidException.invalid(
        "The cube "
            + cube.uniqueName()
            + " has no "
            + text(name.subList(0, known + 1))
            + "."
            + suggestion
            + (asksRemotes || cube.hierarchies().stream().noneMatch(Hierarchy::isRemote)
                ? ""
                : " A formula of the configuration cannot name a member from a remote endpoint. A query can."));
  }

  static String text(List<IdentifierSegment> name) {
    return name.stream().map(Object::toString).collect(joining("."));
  }

  /** A later segment may settle which of several parts an earlier one meant. */
  private List<Named> candidates(List<IdentifierSegment> name) {
    List<Named> found = List.of(cube);
    for (IdentifierSegment segment : name) {
      found =
          found.stream()
              .<Named>flatMap(owner -> within(owner, segment).stream())
              .distinct()
              .toList();
    }
    if (found.isEmpty() && joinedKeys(name).size() < name.size()) {
      return candidates(joinedKeys(name));
    }
    // A path that begins at a member means, as in Mondrian, the first hierarchy that has it.
    if (found.size() > 1
        && found.get(0) instanceof Member first
        && first.hierarchy().namesByPath()
        && !first.hierarchy().isMeasures()
        && inCube(name.get(0)).stream().allMatch(Member.class::isInstance)) {
      return found.stream()
          .filter(
              other ->
                  other instanceof Member member && member.hierarchy().equals(first.hierarchy()))
          .toList();
    }
    return found;
  }

  /** Some clients write the compound key {@code &[a]&[b]} as {@code &[a].&[b]}. */
  private static List<IdentifierSegment> joinedKeys(List<IdentifierSegment> name) {
    int last = name.size() - 1;
    if (last < 1
        || !(name.get(last - 1) instanceof KeySegment before)
        || !(name.get(last) instanceof KeySegment own)) {
      return name;
    }
    List<NameSegment> parts = new ArrayList<>(before.getKeyParts());
    parts.addAll(own.getKeyParts());
    List<IdentifierSegment> joined = new ArrayList<>(name.subList(0, last - 1));
    joined.add(new KeySegment(parts));
    return joined;
  }

  private List<? extends Named> within(Named owner, IdentifierSegment segment) {
    if (owner instanceof Dimension dimension) {
      return inDimension(dimension, segment);
    }
    if (owner instanceof Hierarchy hierarchy) {
      return inHierarchy(hierarchy, segment);
    }
    if (owner instanceof Level level) {
      return firstOfNamesakes(level, segment);
    }
    if (owner instanceof Member parent) {
      return parent
          .level()
          .below()
          .map(level -> onLevel(level, segment, child -> child.parents().contains(parent)))
          .orElse(List.of());
    }
    return inCube(segment);
  }

  private List<? extends Named> inCube(IdentifierSegment segment) {
    List<Dimension> dimensions = new ArrayList<>(cube.dimensions());
    dimensions.add(cube.measuresDimension());
    List<Level> levels =
        cube.hierarchies().stream().flatMap(each -> each.levels().stream()).toList();
    for (List<? extends Named> parts :
        List.of(dimensions, cube.hierarchies(), cube.measures(), levels)) {
      List<? extends Named> found = named(parts, segment);
      if (!found.isEmpty()) {
        return found;
      }
    }
    // Mondrian writes a hierarchy as [dimension.hierarchy], and may begin a path at its first
    // member.
    List<Hierarchy> dotted =
        cube.hierarchies().stream()
            .filter(
                each ->
                    (each.dimension().name() + "." + each.name())
                        .equalsIgnoreCase(segment.getName()))
            .toList();
    if (!dotted.isEmpty() || segment.getQuoting() != Quoting.QUOTED) {
      return dotted;
    }
    return inAny(
        cube.hierarchies().stream().filter(Hierarchy::namesByPath).toList(),
        hierarchy ->
            roots(hierarchy).stream()
                .flatMap(level -> onLevel(level, segment, member -> true).stream())
                .toList());
  }

  /** Remote hierarchies are searched last, so that a stored member never needs their endpoints. */
  private static List<Named> inAny(
      List<Hierarchy> hierarchies, Function<Hierarchy, List<? extends Named>> search) {
    List<Named> found = new ArrayList<>();
    hierarchies.stream()
        .filter(each -> !each.isRemote())
        .forEach(each -> found.addAll(search.apply(each)));
    if (found.isEmpty()) {
      hierarchies.stream()
          .filter(Hierarchy::isRemote)
          .forEach(each -> found.addAll(search.apply(each)));
    }
    return found;
  }

  private List<? extends Named> inDimension(Dimension dimension, IdentifierSegment segment) {
    List<Hierarchy> hierarchies = named(dimension.hierarchies(), segment);
    if (!hierarchies.isEmpty() && !dimension.isMeasures()) {
      return hierarchies;
    }
    List<Named> inside = inAny(dimension.hierarchies(), each -> inHierarchy(each, segment));
    return inside.isEmpty() ? hierarchies : inside;
  }

  private List<? extends Named> inHierarchy(Hierarchy hierarchy, IdentifierSegment segment) {
    if (segment.getQuoting() == Quoting.KEY) {
      return closestKeys(
          hierarchy.levels().stream()
              .flatMap(level -> onLevel(level, segment, member -> true).stream())
              .toList(),
          segment);
    }
    List<Level> levels = named(hierarchy.levels(), segment);
    if (levels.stream().noneMatch(level -> level.name().equals(segment.getName()))) {
      // These are the members whose unique names go on from the hierarchy's.
      for (Level level : hierarchy.namesByPath() ? roots(hierarchy) : List.of(hierarchy.top())) {
        List<Member> exact =
            onLevel(level, segment, member -> member.name().equals(segment.getName()));
        if (!exact.isEmpty()) {
          return exact;
        }
      }
    }
    if (!levels.isEmpty()) {
      return levels;
    }
    for (Level level : hierarchy.levels()) {
      List<Member> found = onLevel(level, segment, member -> true);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** Returns All, if it is offered, and the level under it. */
  private static List<Level> roots(Hierarchy hierarchy) {
    return hierarchy.levels().subList(0, hierarchy.top().isAll() ? 2 : 1);
  }

  /** Queries from Mondrian write {@code [Week].[5]} for the first of the weeks that are named 5. */
  private List<Member> firstOfNamesakes(Level level, IdentifierSegment segment) {
    List<Member> found = onLevel(level, segment, member -> true);
    boolean namesakes =
        level.hierarchy().namesByPath()
            && segment.getQuoting() != Quoting.KEY
            && found.size() > 1
            && found.stream().map(Member::parent).distinct().count() == found.size();
    return namesakes
        ? List.of(
            Collections.min(
                found, Comparator.comparingInt(member -> level.position(member, locale))))
        : found;
  }

  /** All has no key of its own, so it gives way to a real member whose key is "All". */
  private static List<Member> closestKeys(List<Member> found, IdentifierSegment segment) {
    List<Member> exact =
        found.stream()
            .filter(
                member -> member.kind() != Member.Kind.ALL && member.key().equals(lastKey(segment)))
            .toList();
    return exact.isEmpty() ? found : exact;
  }

  private List<Member> onLevel(Level level, IdentifierSegment segment, Predicate<Member> allowed) {
    if (level.isRemote() && !asksRemotes) {
      return List.of();
    }
    if (segment.getQuoting() != Quoting.KEY) {
      String text = segment.getName();
      return level.hierarchy().isMeasures()
          ? Matching.parts(level.members(), text, locale)
          : Matching.members(level.called(text).stream().filter(allowed).toList(), text, locale);
    }
    List<Member> found = withKeys(level, segment.getKeyParts(), allowed);
    if (found.isEmpty() && segment.getKeyParts().size() > 1) {
      // Mondrian writes the member's own key first.
      List<NameSegment> reversed = new ArrayList<>(segment.getKeyParts());
      Collections.reverse(reversed);
      return withKeys(level, reversed, allowed);
    }
    return found;
  }

  private static List<Member> withKeys(
      Level level, List<NameSegment> parts, Predicate<Member> allowed) {
    String key = parts.get(parts.size() - 1).getName();
    List<Member> found = level.withKey(key).map(List::of).orElseGet(() -> level.called(key));
    return found.stream()
        .filter(allowed)
        .filter(member -> hasKeys(member, parts, parts.size() - 1))
        .toList();
  }

  /** A compound key gives the keys of ancestors before the member's own. */
  private static boolean hasKeys(Member member, List<NameSegment> parts, int last) {
    String key = parts.get(last).getName();
    return (member.key().equalsIgnoreCase(key)
            || Matching.hasIri(member, key)
            || (member.hierarchy().namesByPath() && member.name().equalsIgnoreCase(key)))
        && (last == 0
            || member.parents().stream().anyMatch(parent -> hasKeys(parent, parts, last - 1)));
  }

  static String lastKey(IdentifierSegment segment) {
    List<NameSegment> parts = segment.getKeyParts();
    return parts.get(parts.size() - 1).getName();
  }

  private <T extends Named> List<T> named(List<T> parts, IdentifierSegment segment) {
    return segment.getQuoting() == Quoting.KEY
        ? List.of()
        : Matching.parts(parts, segment.getName(), locale);
  }
}
