package org.quboid.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.reference.Plain.Observation;
import org.quboid.reference.Plain.Value;

/** Makes up a plain Data Cube, with code lists of any shape and with published totals. */
final class RandomDataCube {
  private static final String NAME = "Data";
  private static final String HEAD =
      """
      @prefix qb: <http://purl.org/linked-data/cube#> .
      @prefix qb4o: <http://purl.org/qb4olap/cubes#> .
      @prefix owl: <http://www.w3.org/2002/07/owl#> .
      @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
      @prefix xkos: <http://rdf-vocabulary.ddialliance.org/xkos#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      @prefix : <http://example.org/> .
      :Data qb:structure :structure .
      :stranger qb:dataSet :Other ; :d1 :strange ; :x 1000 .
      """;

  private final Chance chance;
  private final Quirks quirks;
  private final StringBuilder turtle = new StringBuilder(HEAD);
  private final List<Observation> observations = new ArrayList<>();
  private final List<Plain.Dimension> dimensions = new ArrayList<>();
  private final List<RandomTotals> totals = new ArrayList<>();

  private RandomDataCube(Chance chance) {
    this.chance = chance;
    this.quirks = new Quirks(chance);
  }

  static Sample make(Chance chance) {
    return new RandomDataCube(chance).sample();
  }

  private Sample sample() {
    double unattached = chance.of(0.2) ? 0.4 : 0;
    for (int left = chance.between(6, 24); left > 0; left--) {
      observations.add(new Observation("o" + left, new TreeMap<>(), new TreeMap<>()));
      turtle.append(
          (chance.of(unattached)
                  ? ":Data qb:slice :rest . :rest qb:observation :o%s .\n"
                  : ":o%s qb:dataSet :Data .\n")
              .formatted(left));
    }
    IntStream.rangeClosed(1, chance.between(1, 3)).forEach(number -> addDimension("d" + number));
    List<Plain.Quantity> quantities =
        List.of(
            quantity("x", List.of("Sum"), 0),
            quantity("y", chance.some(List.of("Avg", "Min", "Max", "Count"), 0, 1), 0.3));
    Plain.DataSet dataSet = new Plain.DataSet(NAME, dimensions, quantities, observations, false);
    DistinctCounts distinct =
        chance.of(0.5) ? DistinctCounts.of(dataSet, chance) : DistinctCounts.NONE;
    Reference reference =
        new Reference(
            dataSet,
            distinct,
            new PublishedTotals(totals.stream().flatMap(each -> each.totals().stream()).toList()));
    String settings = totals.stream().map(RandomTotals::yaml).collect(Collectors.joining());
    String yaml =
        "name: "
            + NAME
            + "\n"
            + distinct.yaml()
            + (settings.isEmpty() ? "" : "dimensions:\n" + settings);
    return new Sample(
        turtle.toString(),
        List.of(
            new Sample.Part(
                NAME, yaml, reference, cube -> checkMembers(cube, dataSet, reference))));
  }

  private void addDimension(String name) {
    RandomCodes codes = RandomCodes.make(chance, name);
    Supplier<List<String>> source =
        quirks.targets(List.copyOf(codes.meanings().keySet()), List.of());
    List<List<String>> drawn = chance.times(observations.size(), source);
    CodedDimension dimension =
        new CodedDimension(
            chance,
            name,
            codes,
            drawn.stream().flatMap(List::stream).collect(Collectors.toCollection(TreeSet::new)));
    turtle
        .append(":structure qb:component [ qb:dimension :" + name + " ] .\n")
        .append(dimension.turtle());
    for (int index = 0; index < drawn.size(); index++) {
      observations.get(index).terms().put(dimension.values().level().name(), drawn.get(index));
    }
    attach(name, drawn);
    dimensions.add(dimension.dimension());
    totals.add(
        RandomTotals.make(chance, dimension, drawn.stream().anyMatch(values -> values.size() > 1)));
  }

  /** Puts values on the observation, its slices or the data set. The nearest of those counts. */
  private void attach(String dimension, List<List<String>> drawn) {
    double sliced = chance.one(List.of(0.0, 0.0, 0.0, 0.5, 1.0));
    boolean usual = !drawn.contains(List.of()) && chance.of(0.2);
    if (usual) {
      turtle.append(":Data :" + dimension + " " + String.join(", ", drawn.get(0)) + " .\n");
    }
    for (int index = 0; index < drawn.size(); index++) {
      if (usual && drawn.get(index).equals(drawn.get(0))) {
        continue;
      }
      String observation = ":" + observations.get(index).name();
      boolean onSlices = chance.of(sliced);
      for (String value : drawn.get(index)) {
        if (!onSlices) {
          turtle.append(observation + " :" + dimension + " " + value + " .\n");
        }
        if (onSlices || chance.of(sliced / 2)) {
          String term = onSlices ? value : ":overruled";
          turtle.append(
              ":%1$sAt%2$s :%1$s %3$s ; qb:observation %4$s .\n"
                  .formatted(dimension, Plain.key(term), term, observation));
        }
      }
    }
  }

  private Plain.Quantity quantity(String name, List<String> aggregates, double missing) {
    String declared =
        aggregates.stream()
            .map(aggregate -> " ; qb4o:aggregateFunction qb4o:" + aggregate)
            .collect(Collectors.joining());
    turtle.append(":structure qb:component [ qb:measure :" + name + declared + " ] .\n");
    Supplier<List<Value>> source = new RandomValues(chance, quirks).measure();
    for (Observation observation : observations) {
      List<Value> values = chance.of(missing) ? List.of() : source.get();
      observation.values().put(name, values);
      values.forEach(
          value ->
              turtle.append(
                  ":" + observation.name() + " :" + name + " " + value.turtle() + " .\n"));
    }
    return new Plain.Quantity(name, aggregates);
  }

  private static void checkMembers(Cube cube, Plain.DataSet dataSet, Reference reference) {
    assertThat(cube.hierarchies())
        .extracting(Hierarchy::name)
        .isEqualTo(dataSet.hierarchies().stream().map(Plain.Hierarchy::name).toList());
    for (Hierarchy hierarchy : cube.hierarchies()) {
      List<Level> levels = hierarchy.everyLevel().subList(1, hierarchy.everyLevel().size());
      assertThat(levels)
          .hasSameSizeAs(
              dataSet.hierarchies().get(cube.hierarchies().indexOf(hierarchy)).top().chain());
      for (Level level : levels) {
        assertThat(level.members())
            .as(level.uniqueName())
            .extracting(Member::key)
            .containsExactlyInAnyOrderElementsOf(
                reference.paths().members(reference.step(level)).stream().map(Plain::key).toList());
      }
    }
  }
}
