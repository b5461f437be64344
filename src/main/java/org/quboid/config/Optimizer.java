package org.quboid.config;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.quboid.cube.QuboidException;

/** The passes that improve the SPARQL for a subcube. Every choice gives the same answers. */
public record Optimizer(Set<Strategy> strategies) {
  /** One pass. S1 to S4 and the ordering criteria of S5 are Etcheverry's and Vaisman's. */
  public enum Strategy {
    S1,
    S2,
    S3,
    S4_UNION,
    S4_VALUES,
    OC1,
    OC2,
    OC3,
    RESOLVE,
    PIN,
    DROP_MEMBERSHIP,
    DROP_DATASET,
    SHORTCUTS,
    ORDER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public static final Optimizer NAIVE = new Optimizer(Set.of());
  public static final Optimizer DEFAULT =
      new Optimizer(EnumSet.range(Strategy.RESOLVE, Strategy.ORDER));

  /** The paper's evaluation scenarios, from ES1 on. */
  private static final List<String> SCENARIOS =
      List.of(
          "s1",
          "s1,s2",
          "s1,s2,s3",
          "s1,s2,s4-union",
          "s1,s2,s4-values",
          "s1,s2,s3,s4-union",
          "s1,s2,s3,s4-values",
          "s1,s2,s4-union,oc1",
          "s1,s2,s4-union,oc2",
          "s1,s2,s4-union,oc3",
          "s1,s2,s4-values,oc1",
          "s1,s2,s4-values,oc2",
          "s1,s2,s4-values,oc3",
          "s1,s2,s3,s4-union,oc1",
          "s1,s2,s3,s4-union,oc2",
          "s1,s2,s3,s4-union,oc3",
          "s1,s2,s3,s4-values,oc1",
          "s1,s2,s3,s4-values,oc2",
          "s1,s2,s3,s4-values,oc3");

  public Optimizer {
    strategies = Set.copyOf(strategies);
  }

  /** Reads names of passes and of sets of them, with commas between: {@code es11,resolve}. */
  public static Optimizer parse(String text) {
    Set<Strategy> chosen = EnumSet.noneOf(Strategy.class);
    for (String name : text.split(",", -1)) {
      chosen.addAll(named(name.strip().toLowerCase(Locale.ROOT)));
    }
    requireAtMostOne(chosen, EnumSet.of(Strategy.S4_UNION, Strategy.S4_VALUES));
    requireAtMostOne(chosen, EnumSet.of(Strategy.OC1, Strategy.OC2, Strategy.OC3, Strategy.ORDER));
    return new Optimizer(chosen);
  }

  private static Set<Strategy> named(String name) {
    if (name.equals("naive") || name.equals("default")) {
      return (name.equals("naive") ? NAIVE : DEFAULT).strategies();
    }
    if (name.matches("es([1-9]|1[0-9])")) {
      return parse(SCENARIOS.get(Integer.parseInt(name.substring(2)) - 1)).strategies();
    }
    return Set.of(
        Stream.of(Strategy.values())
            .filter(strategy -> strategy.toString().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    QuboidException.invalid(
                        "The optimizer \""
                            + name
                            + "\" is unknown. Choose default, naive, es1 to es19, or some of "
                            + list(EnumSet.allOf(Strategy.class))
                            + ".")));
  }

  private static void requireAtMostOne(Set<Strategy> chosen, Set<Strategy> rivals) {
    if (rivals.stream().filter(chosen::contains).count() > 1) {
      throw QuboidException.invalid("The optimizer can have only one of " + list(rivals) + ".");
    }
  }

  private static String list(Set<Strategy> strategies) {
    return strategies.stream().map(Strategy::toString).collect(joining(", "));
  }
}
