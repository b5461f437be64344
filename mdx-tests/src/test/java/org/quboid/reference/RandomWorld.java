package org.quboid.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.quboid.reference.Plain.DataSet;
import org.quboid.reference.Plain.Dimension;
import org.quboid.reference.Plain.Level;
import org.quboid.reference.Plain.Observation;
import org.quboid.reference.Plain.Quantity;
import org.quboid.reference.Plain.Value;
import org.quboid.reference.Plain.Version;
import org.quboid.reference.Plain.World;

/** Makes up a store of small cubes, which share dimensions and measure properties. */
final class RandomWorld {
  private static final List<String> AGGREGATES = List.of("Sum", "Avg", "Min", "Max", "Count");
  private static final List<String> STRANGERS = List.of(Plain.STRAY, Plain.FOREIGN, "\"total\"");

  private final Chance chance;
  private final Quirks quirks;

  private RandomWorld(Chance chance) {
    this.chance = chance;
    this.quirks = new Quirks(chance);
  }

  static World make(Chance chance) {
    return new RandomWorld(chance).world();
  }

  private World world() {
    Version version = chance.one(List.of(Version.values()));
    List<Dimension> dimensions = new RandomDimensions(chance, quirks, version).make();
    List<Level> bottoms = dimensions.stream().map(Dimension::bottom).distinct().toList();
    List<DataSet> dataSets = new ArrayList<>(List.of(dataSet("C1", dimensions, bottoms)));
    while (dataSets.size() < 3 && chance.of(0.35)) {
      dataSets.add(dataSet("C" + (dataSets.size() + 1), dimensions, chance.some(bottoms, 1, 3)));
    }
    return new World(version, dimensions, dataSets);
  }

  private DataSet dataSet(String name, List<Dimension> dimensions, List<Level> bottoms) {
    Map<String, Supplier<List<String>>> terms = new TreeMap<>();
    for (Level bottom : bottoms) {
      terms.put(
          bottom.name(), quirks.targets(bottom.terms(), bottom.declared() ? STRANGERS : List.of()));
    }
    List<Quantity> quantities = new ArrayList<>();
    Map<String, Supplier<List<Value>>> values = new TreeMap<>();
    for (String quantity : chance.some(List.of("x", "y", "z", "w"), 1, 3)) {
      int declared = chance.of(0.1) ? chance.one(List.of(0, 2)) : 1;
      quantities.add(new Quantity(quantity, chance.some(AGGREGATES, declared, declared)));
      values.put(quantity, new RandomValues(chance, quirks).measure());
    }
    List<Observation> observations = new ArrayList<>();
    for (int left = chance.of(0.1) ? chance.between(0, 2) : chance.between(5, 30);
        left > 0;
        left--) {
      observations.add(new Observation(name + "o" + left, draw(terms), draw(values)));
    }
    return new DataSet(
        name,
        dimensions.stream().filter(dimension -> bottoms.contains(dimension.bottom())).toList(),
        quantities,
        observations,
        chance.of(0.4));
  }

  private static <T> Map<String, T> draw(Map<String, Supplier<T>> sources) {
    Map<String, T> drawn = new TreeMap<>();
    sources.forEach((name, source) -> drawn.put(name, source.get()));
    return drawn;
  }
}
