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
import org.quboid.reference.Plain.DataSet;
import org.quboid.reference.Plain.Observation;
import org.quboid.reference.Plain.Quantity;
import org.quboid.reference.Plain.Value;

/** The measures of a plain cube, by the names under which they are offered. */
final class Aggregates {
  private static final String OBSERVATIONS = "Observations";
  private static final String SOLE_VALUE = "Value";

  private final DataSet dataSet;
  private final Map<String, Offer> offers = new TreeMap<>();

  private record Offer(String quantity, String aggregate) {}

  Aggregates(DataSet dataSet) {
    this.dataSet = dataSet;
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
  List<BigDecimal> numbers(String measure, Observation observation) {
    if (measure.equals(OBSERVATIONS)) {
      return List.of(BigDecimal.ONE);
    }
    return observation.values().get(offers.get(measure).quantity()).stream()
        .map(Value::number)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns the value of a cell, or nothing if it is empty. */
  Optional<BigDecimal> of(String measure, Collection<Observation> observations) {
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
          default -> observations.size() == 1 && numbers.size() == 1 ? sum : null;
        });
  }

  /** Writes a value so that it reads the same only if it is right: a double is no exact number. */
  String show(String measure, Number value) {
    Offer offer = offers.get(measure);
    boolean floating =
        !offer.aggregate().equals("Count")
            && dataSet.observations().stream()
                .flatMap(observation -> observation.values().get(offer.quantity()).stream())
                .anyMatch(Value::floating);
    // Adding zero turns -0.0 into 0.0.
    return floating || value instanceof Double || value instanceof Float
        ? (value.doubleValue() + 0.0) + " as a double"
        : new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
  }
}
