package org.quboid.testing;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quboid.algebra.Condition;
import org.quboid.engine.Engine;

/**
 * A made-up cube with one dimension, :d, whose members roll up to :group and :top, and one value.
 */
public final class Tally {
  public static final String SCHEMA =
      """
      :C qb:structure :S . :S qb:component :c1, :c2 . :c1 qb4o:level :d .
      :c2 qb:measure :v ; qb4o:aggregateFunction qb4o:Sum, qb4o:Avg, qb4o:Max .
      :D qb4o:hasHierarchy :H . :H qb4o:hasLevel :d, :group, :top .
      :s1 qb4o:inHierarchy :H ; qb4o:childLevel :d ; qb4o:parentLevel :group ; qb4o:rollup :in .
      :s2 qb4o:inHierarchy :H ; qb4o:childLevel :group ; qb4o:parentLevel :top ; qb4o:rollup :in .
      :t qb4o:memberOf :top . :other qb4o:memberOf :top . :g qb4o:memberOf :group ; :in :t .
      """;

  private Tally() {}

  /** Returns members m0, m1 and so on, with one observation each. */
  public static String members(int count, IntFunction<Object> value) {
    return SCHEMA
        + IntStream.range(0, count)
            .mapToObj(number -> observation(":o" + number, ":m" + number, value.apply(number)))
            .collect(joining());
  }

  /** Returns observations of one member. */
  public static String values(String... values) {
    return SCHEMA
        + IntStream.range(0, values.length)
            .mapToObj(number -> observation(":o" + number, ":m0", values[number]))
            .collect(joining());
  }

  public static String observation(String name, String member, Object value) {
    return "%s qb:dataSet :C ; :d %s ; :v %s . %2$s qb4o:memberOf :d ; :in :g .\n"
        .formatted(name, member, value);
  }

  /** Returns the condition that the member of a level is one of the first that have a prefix. */
  public static Condition first(Engine engine, String level, String prefix, int count) {
    return Answers.among(
        engine.cubes().get(0),
        level,
        IntStream.range(0, count).mapToObj(number -> prefix + number).toArray(String[]::new));
  }
}
