package org.quboid.reference;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.quboid.reference.Plain.DataSet;
import org.quboid.reference.Plain.Quantity;
import org.quboid.reference.Plain.Value;

/** The measures of a plain cube, by the names under which they are offered. */
final class Aggregates {
  private static final String OBSERVATIONS = "Observations";
  private static final String SOLE_VALUE = "Value";

  private static final String DISTINCT = "Distinct";

  private final DataSet dataSet;
  private final PublishedTotals totals;
  private final Map<String, Plain.Step> counted;
  private final Map<String, Offer> offers = new TreeMap<>();

  private record Offer(String quantity, String aggregate) {}

  Aggregates(DataSet dataSet, DistinctCounts distinct, PublishedTotals totals) {
    this.totals = totals;
    this.dataSet = dataSet;
    this.counted = distinct.members();
    counted.keySet().forEach(name -> offers.put(name, new Offer(name, DISTINCT)));
    distinct.values().forEach((name, quantity) -> offers.put(name, new Offer(quantity, DISTINCT)));
    offers.put(OBSERVATIONS, new Offer(OBSERVATIONS, "Count"));
    for (Quantity quantity : dataSet.quantities()) {
      String name = quantity.name();
      List<String> declared = quantity.aggregates();
      offers.put(name, new Offer(name, declared.size() == 1 ? declared.get(0) : SOLE_VALUE));
      for (String aggregate : List.of("Sum", "Avg", "Min", "Max", "Count")) {
        if (declared.size() != 1 && (!aggregate.equals("Count") || declared.contains(aggregate))) {
          offers.put(name + " " + aggregate, new Offer(name, aggregate));
        }
      }
    }
  }

  Set<String> names() {
    return offers.keySet();
  }

  /** Rule 7: returns those of an observation's values that are numbers. */
  List<BigDecimal> numbers(String measure, Paths.Path path) {
    if (counted.containsKey(measure)) {
      return isCounted(path.at(counted.get(measure))) ? List.of(BigDecimal.ONE) : List.of();
    }
    if (measure.equals(OBSERVATIONS)) {
      return List.of(BigDecimal.ONE);
    }
    return path.observation().values().get(offers.get(measure).quantity()).stream()
        .map(Value::number)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns the value of a cell, or nothing if it is empty. */
  Optional<BigDecimal> of(String measure, List<Paths.Path> paths) {
    List<Paths.Path> cell = totals.counting(paths, path -> !numbers(measure, path).isEmpty());
    if (counted.containsKey(measure)) {
      long members =
          cell.stream()
              .map(path -> path.at(counted.get(measure)))
              .filter(Aggregates::isCounted)
              .distinct()
              .count();
      return members == 0 ? Optional.empty() : Optional.of(BigDecimal.valueOf(members));
    }
    Collection<Paths.Path> observations = Paths.oneEach(cell);
    List<BigDecimal> numbers =
        observations.stream()
            .flatMap(observation -> numbers(measure, observation).stream())
            .toList();
    if (numbers.isEmpty()) {
      return Optional.empty();
    }
    BigDecimal sum = numbers.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal count = BigDecimal.valueOf(numbers.size());
    return Optional.ofNullable(
        switch (offers.get(measure).aggregate()) {
          case "Sum" -> sum;
          case "Avg" -> sum.divide(count, MathContext.DECIMAL128);
          case "Min" -> Collections.min(numbers);
          case "Max" -> Collections.max(numbers);
          case "Count" -> count;
          case DISTINCT -> BigDecimal.valueOf(new TreeSet<>(numbers).size());
          default -> observations(paths) == 1 && numbers.size() == 1 ? sum : null;
        });
  }

  /** Writes a value so that it reads the same only if it is right: a double is no exact number. */
  String show(String measure, Number value) {
    Offer offer = offers.get(measure);
    boolean floating =
        !List.of("Count", DISTINCT).contains(offer.aggregate())
            && dataSet.observations().stream()
                .flatMap(observation -> observation.values().get(offer.quantity()).stream())
                .anyMatch(Value::floating);
    // Adding zero turns -0.0 into 0.0.
    return floating || value instanceof Double || value instanceof Float
        ? (value.doubleValue() + 0.0) + " as a double"
        : new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
  }

  int observations(List<Paths.Path> cell) {
    return Paths.oneEach(totals.counting(cell, path -> true)).size();
  }

  boolean countsMembers(String measure) {
    return counted.containsKey(measure);
  }

  private static boolean isCounted(String term) {
    return Plain.isMember(term) && !term.equals(Plain.UNASSIGNED);
  }
}
