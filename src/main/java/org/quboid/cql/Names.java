package org.quboid.cql;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quboid.cql.Syntax.Name;
import org.quboid.cube.Identity;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.Named;
import org.quboid.cube.Spelling;

/** Finds the parts of a cube that a name stands for. A closer kind of match hides looser ones. */
final class Names {
  private static final int MOST_LISTED = 12;

  private Names() {}

  static <T extends Named> List<T> matching(Name name, List<T> parts) {
    return matching(name, parts, Named::identity);
  }

  static <T> List<T> matching(Name name, List<T> parts, Function<T, Identity> identity) {
    for (Predicate<Identity> test : tests(name)) {
      List<T> found = parts.stream().filter(part -> test.test(identity.apply(part))).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /**
   * Finds exactly one part.
   *
   * @param lack begins the error for none, such as "The cube Sales has no dimension"
   */
  static <T extends Named> T one(Name name, List<T> parts, String lack) {
    List<T> found = matching(name, parts);
    if (found.isEmpty()) {
      throw name.token().error(unknown(name, parts, lack));
    }
    requireOneMeaning(name, found);
    return found.get(0);
  }

  /** A level in several hierarchies is one thing, and so are the aggregates of one property. */
  static void requireOneMeaning(Name name, List<? extends Named> found) {
    if (found.stream()
            .map(part -> part.iri().isEmpty() ? part.name() : part.iri())
            .distinct()
            .count()
        > 1) {
      throw name.token()
          .error(
              name
                  + " is ambiguous. It may be "
                  + list(found.stream().map(Names::written), " or ")
                  + ".");
    }
  }

  /** Says that a name is unknown, with the nearest names, or else those that there are. */
  static String unknown(Name name, List<? extends Named> parts, String lack) {
    List<String> nearest = Spelling.nearest(name.local(), parts.stream().map(Names::key).toList());
    String start = lack + " " + name + ".";
    if (nearest.isEmpty()) {
      return parts.isEmpty()
          ? start
          : start + " It has " + list(parts.stream().map(Names::written), ", ") + ".";
    }
    // Where only the namespace is wrong, the bare name would read like the mistake itself.
    Stream<String> offered =
        parts.stream()
            .filter(part -> nearest.contains(key(part)))
            .map(
                part ->
                    name.isIri() && key(part).equals(name.local())
                        ? "<" + part.iri() + ">"
                        : written(part));
    return start + " Did you mean " + list(offered, " or ") + "?";
  }

  private static List<Predicate<Identity>> tests(Name name) {
    String text = name.text();
    Predicate<Identity> hasIri = part -> !text.isEmpty() && part.iri().equals(text);
    if (name.isIri()) {
      return List.of(hasIri, part -> part.iri().isEmpty() && part.name().equals(name.local()));
    }
    return List.of(
        part -> part.name().equals(text),
        hasIri,
        part -> part.name().equalsIgnoreCase(text),
        part -> part.isPlainFor(text),
        part ->
            part.labels().all().stream().anyMatch(label -> label.text().equalsIgnoreCase(text)));
  }

  private static String key(Named part) {
    if (part instanceof Level level && level.isAll()) {
      return level.hierarchy().declaredAllLevel().map(Identity::name).orElse("All");
    }
    return part instanceof Member member ? member.key() : part.name();
  }

  private static String written(Named part) {
    return key(part).matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*")
        ? key(part)
        : Named.quote(key(part));
  }

  private static String list(Stream<String> names, String separator) {
    List<String> all = names.distinct().toList();
    return all.stream().limit(MOST_LISTED).collect(joining(separator))
        + (all.size() > MOST_LISTED ? " and " + (all.size() - MOST_LISTED) + " more" : "");
  }
}
