package org.quboid.engine.across;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quboid.cube.Cube;
import org.quboid.cube.Level;
import org.quboid.cube.Literal;
import org.quboid.cube.Member;
import org.quboid.cube.MemberDescription;
import org.quboid.cube.Named;

/** Tells how far parts of different cubes are the same. It serves one thread, during the load. */
final class Likeness {
  private final Function<Collection<String>, Map<String, String>> synonyms;
  private final Map<String, String> ofSchema;
  private final Map<Level, Map<String, String>> ofMembers = new HashMap<>();
  private final Map<Level, Marks> marks = new HashMap<>();

  private record Marks(Set<String> terms, Set<String> texts) {}

  Likeness(List<Cube> cubes, Function<Collection<String>, Map<String, String>> synonyms) {
    this.synonyms = synonyms;
    this.ofSchema =
        synonyms.apply(
            iris(
                cubes.stream()
                    .flatMap(cube -> cube.hierarchies().stream())
                    .flatMap(
                        hierarchy ->
                            Stream.concat(
                                Stream.of(hierarchy, hierarchy.dimension()),
                                hierarchy.levels().stream()))));
  }

  static boolean haveOneIri(Named one, Named other) {
    return !one.iri().isEmpty() && one.iri().equals(other.iri());
  }

  /** Whether two dimensions, hierarchies or levels have one IRI, or synonyms. */
  boolean areSame(Named one, Named other) {
    String first = ofSchema.get(one.iri());
    return haveOneIri(one, other) || (first != null && first.equals(ofSchema.get(other.iri())));
  }

  /** Returns a member's IRI, or a literal's text in a form that no IRI has. */
  static String term(Member member) {
    return member.iri().isEmpty() ? '"' + member.key() : member.iri();
  }

  /** Returns the terms that certainly stand for a member. */
  Set<String> terms(Member member) {
    String synonym =
        ofMembers
            .computeIfAbsent(
                member.level(), level -> synonyms.apply(iris(level.members().stream())))
            .getOrDefault(member.iri(), term(member));
    return Stream.concat(
            Stream.of(term(member), synonym),
            member.level().describe(member).aliases().stream().filter(alias -> alias.contains("/")))
        .collect(toSet());
  }

  /** Returns a member's name in the data, and its aliases. */
  static Set<String> names(Member member) {
    MemberDescription found = member.level().describe(member);
    return Stream.concat(Stream.of(found.identity().name()), found.aliases().stream())
        .collect(toSet());
  }

  /** Returns a member's names and labels, in lower case. */
  static Set<String> texts(Member member) {
    return Stream.concat(
            names(member).stream(), member.identity().labels().all().stream().map(Literal::text))
        .map(text -> text.toLowerCase(Locale.ROOT))
        .collect(toSet());
  }

  /**
   * Weighs what speaks for two levels being one; 0 is nothing. Levels that no schema declares are
   * named by their place in a tree, so their members say more than their names do.
   */
  double weigh(Level one, Level other) {
    if (isDeclared(one) && isDeclared(other) && areSame(one, other)) {
      return 10;
    }
    boolean periods = one.type().isTime() && other.type().isTime();
    if (periods && one.type() != other.type()) {
      return 0;
    }
    double terms = overlap(marks(one).terms(), marks(other).terms());
    double texts = overlap(marks(one).texts(), marks(other).texts());
    boolean samePlace =
        place(one) == place(other)
            && (one.name().equalsIgnoreCase(other.name())
                || !(isDeclared(one) || isDeclared(other)));
    return (periods ? 2 : 0)
        + (terms > 0 ? 2 + 2 * terms : 0)
        + (texts >= 0.5 ? 1 + texts : 0)
        + (samePlace ? 0.5 : 0);
  }

  private static boolean isDeclared(Level level) {
    return !level.iri().isEmpty() && !haveOneIri(level, level.dimension());
  }

  private static int place(Level level) {
    return level.hierarchy().everyLevel().indexOf(level);
  }

  private Marks marks(Level level) {
    return marks.computeIfAbsent(
        level, unused -> new Marks(ofAll(level, this::terms), ofAll(level, Likeness::texts)));
  }

  private static Set<String> ofAll(Level level, Function<Member, Set<String>> marks) {
    return level.members().stream()
        .filter(member -> member.kind() == Member.Kind.REGULAR)
        .flatMap(member -> marks.apply(member).stream())
        .collect(toSet());
  }

  /** Returns the share of the smaller set that the other has too. */
  private static double overlap(Set<String> some, Set<String> others) {
    return (double) some.stream().filter(others::contains).count()
        / Math.max(1, Math.min(some.size(), others.size()));
  }

  private static List<String> iris(Stream<? extends Named> parts) {
    return parts.map(Named::iri).filter(iri -> !iri.isEmpty()).distinct().toList();
  }
}
