package org.quboid.cql;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quboid.algebra.Position;
import org.quboid.cql.Syntax.Name;
import org.quboid.cube.Cube;
import org.quboid.cube.Dimension;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Identity;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;

/** Says what names mean at one point of a program, and refuses what is out of reach there. */
record Scope(Cube cube, Position position, Notes notes) {
  /** The word "all" in a name such as citAll, ALL_PRODUCTS or time-all. */
  private static final Pattern SAYS_ALL =
      Pattern.compile("(?:(?<!\\p{L})(?:all|ALL)|All)(?!\\p{Ll})");

  /** Returns the level on which a dimension stands. */
  Level standing(Name name) {
    Dimension dimension = Names.one(name, cube.dimensions(), lacks("dimension"));
    return position
        .levelOf(dimension)
        .orElseThrow(
            () -> name.token().error("The dimension " + dimension.name() + " is already sliced."));
  }

  Measure measure(Name name) {
    return present(name, Names.one(name, cube.measures(), lacks("measure")));
  }

  /** Returns the measures of a name: for an IRI, all its aggregates that are left. */
  List<Measure> measures(Name name) {
    Measure first = Names.one(name, cube.measures(), lacks("measure"));
    List<Measure> left =
        Names.matching(name, cube.measures()).stream()
            .filter(position.measures()::contains)
            .toList();
    return left.isEmpty() ? List.of(present(name, first)) : left;
  }

  String lacks(String kind) {
    return "The cube " + cube.name() + " has no " + kind;
  }

  /** Finds a level at or above another, in the same hierarchy if that has it. */
  Optional<Level> upFrom(Level from, Name name) {
    return named(from, name).stream().filter(level -> leadsUp(from, level)).findFirst();
  }

  /** Finds a level at or below another. Any way down ends where the program started. */
  Optional<Level> downFrom(Level from, Name name) {
    Level start = from.dimension().defaultHierarchy().base();
    return named(from, name).stream()
        .filter(level -> leadsUp(level, from))
        .findFirst()
        .map(level -> level.identity().equals(start.identity()) ? start : level);
  }

  private Measure present(Name name, Measure measure) {
    if (!position.measures().contains(measure)) {
      throw name.token().error("The measure " + measure.name() + " is already sliced.");
    }
    return measure;
  }

  private static boolean leadsUp(Level lower, Level upper) {
    return upper.isAll()
        || (lower.isBase() && lower.counterpartIn(upper.hierarchy()).isEmpty())
        || lower
            .counterpartIn(upper.hierarchy())
            .filter(shared -> shared.depth() >= upper.depth())
            .isPresent()
        || upper
            .counterpartIn(lower.hierarchy())
            .filter(shared -> shared.depth() < lower.depth())
            .isPresent();
  }

  /** Returns a level once for each hierarchy that has it, that of {@code from} first. */
  private List<Level> named(Level from, Name name) {
    List<Hierarchy> hierarchies = from.dimension().hierarchies();
    List<Level> levels =
        Stream.concat(Stream.of(from.hierarchy()), hierarchies.stream())
            .distinct()
            .flatMap(hierarchy -> hierarchy.everyLevel().stream())
            .toList();
    List<Level> found = Names.matching(name, levels);
    if (!found.isEmpty()) {
      Names.requireOneMeaning(name, found);
      return found;
    }
    List<Identity> tops =
        Stream.concat(
                Stream.of(Identity.named("All")),
                hierarchies.stream().flatMap(hierarchy -> hierarchy.declaredAllLevel().stream()))
            .toList();
    if (Names.matching(name, tops, top -> top).isEmpty()) {
      String lack = "The dimension " + from.dimension().name() + " has no level";
      if (!SAYS_ALL.matcher(name.local()).find()) {
        throw name.token().error(Names.unknown(name, levels, lack));
      }
      notes.warn("cql-all-level", name.token(), lack + " " + name + ", so that is read as All.");
    }
    return List.of(from.hierarchy().whole().level());
  }
}
