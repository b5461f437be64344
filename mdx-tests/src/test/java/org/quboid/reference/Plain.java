package org.quboid.reference;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Cubes as simple records. Members are Turtle terms, and nothing here comes from the product. */
final class Plain {
  static final String UNASSIGNED = "(Unassigned)";

  /** A resource that is a member of no level. */
  static final String STRAY = ":stray";

  /** A member of a level that no cube has. */
  static final String FOREIGN = ":foreign";

  /**
   * Begins what an observation of an upper member has on the levels below that. It is no member.
   */
  static final String ABOVE = "^";

  private Plain() {}

  /** The release of QB4OLAP in which cubes are written. */
  enum Version {
    V1_2,
    V1_3
  }

  /** All that one store holds. */
  record World(Version version, List<Dimension> dimensions, List<DataSet> dataSets) {}

  /** One cube. Data sets may share dimensions and quantities. */
  record DataSet(
      String name,
      List<Dimension> dimensions,
      List<Quantity> quantities,
      List<Observation> observations,
      boolean includesOutsiders) {

    List<Hierarchy> hierarchies() {
      return dimensions.stream().flatMap(dimension -> dimension.hierarchies().stream()).toList();
    }

    /** Returns each step once, and none before the step below it. */
    List<Step> steps() {
      return hierarchies().stream()
          .flatMap(hierarchy -> hierarchy.top().chain().stream())
          .distinct()
          .toList();
    }
  }

  /** Hierarchies that begin at one level. */
  record Dimension(String name, List<Hierarchy> hierarchies) {
    Level bottom() {
      return hierarchies.get(0).top().chain().get(0).level();
    }
  }

  /** A chain of steps, with or without an All level in the data. */
  record Hierarchy(String name, Step top, boolean spellsOutAll) {}

  /**
   * The way to a level: from the observation if nothing is below it, else from a member there.
   *
   * @param targets what each resource below points to, be it a member or not
   */
  record Step(Step below, Level level, String property, Map<String, List<String>> targets) {
    /** Returns the steps from the bottom up to this one. */
    List<Step> chain() {
      return below == null
          ? List.of(this)
          : Stream.concat(below.chain().stream(), Stream.of(this)).toList();
    }

    /** Hierarchies that begin alike share their first steps, and those have the same route. */
    String route() {
      return (below == null ? "" : below.route() + "/") + level.name();
    }
  }

  /**
   * A level.
   *
   * @param declared whether the data says that the terms are its members
   * @param attributes the values of each term, by attribute
   */
  record Level(
      String name,
      boolean declared,
      List<String> terms,
      Map<String, Map<String, List<Value>>> attributes) {}

  /** A measure property with its declared aggregates, such as {@code Sum}. */
  record Quantity(String name, List<String> aggregates) {}

  /** An observation, with its terms by bottom level and its values by quantity. */
  record Observation(
      String name, Map<String, List<String>> terms, Map<String, List<Value>> values) {}

  /**
   * A value of a measure or an attribute.
   *
   * @param number what it stands for, or null if it is no number
   * @param floating whether it is to be added as a double
   */
  record Value(String turtle, String text, String language, BigDecimal number, boolean floating) {
    static Value exact(String turtle, String text) {
      return new Value(turtle, text, "", new BigDecimal(text.strip()), false);
    }

    static Value floating(String turtle, String text) {
      return new Value(turtle, text, "", new BigDecimal(text), true);
    }

    static Value words(String text, String language) {
      String turtle = '"' + text + '"' + (language.isEmpty() ? "" : "@" + language);
      return new Value(turtle, text, language, null, false);
    }
  }

  /** Returns the key of the member that a term stands for. */
  static String key(String term) {
    return term.replaceAll("[:\"]", "");
  }

  static boolean isMember(String term) {
    return !term.startsWith(ABOVE);
  }
}
