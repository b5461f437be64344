package org.quboid.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quboid.reference.Plain.Dimension;
import org.quboid.reference.Plain.Hierarchy;
import org.quboid.reference.Plain.Level;
import org.quboid.reference.Plain.Step;
import org.quboid.reference.Plain.Version;

/** Makes up dimensions, with parallel hierarchies and shared levels. */
final class RandomDimensions {
  private final Chance chance;
  private final Quirks quirks;
  private final Version version;
  private final List<Level> shareable = new ArrayList<>();

  /** The steps up from some members. There is one set of links to a level, whoever uses it. */
  private final Map<List<String>, List<Step>> stepsFrom = new HashMap<>();

  private int names;

  RandomDimensions(Chance chance, Quirks quirks, Version version) {
    this.chance = chance;
    this.quirks = quirks;
    this.version = version;
  }

  List<Dimension> make() {
    List<Dimension> dimensions = new ArrayList<>();
    for (int left = chance.between(1, 3); left > 0; left--) {
      if (!dimensions.isEmpty() && chance.of(0.25)) {
        dimensions.add(secondRole(chance.one(dimensions)));
      } else if (!dimensions.isEmpty() && quirks.occurs() && chance.of(0.3)) {
        dimensions.add(above(chance.one(dimensions).bottom()));
      } else {
        dimensions.add(
            above(quirks.occurs() && chance.of(0.4) ? literals() : level(!quirks.occurs())));
      }
    }
    return dimensions;
  }

  private Dimension above(Level bottom) {
    Step start = start(bottom);
    if (!bottom.terms().get(0).startsWith(":")) {
      return new Dimension(name("D"), List.of(new Hierarchy(name("H"), start, false)));
    }
    List<Hierarchy> hierarchies = new ArrayList<>(List.of(climb(start, chance.between(0, 3))));
    while (hierarchies.size() < 3 && chance.of(0.4)) {
      hierarchies.add(
          climb(chance.one(chance.one(hierarchies).top().chain()), chance.between(1, 2)));
    }
    return new Dimension(name("D"), hierarchies);
  }

  /** The same members in another role, as a country is both origin and destination. */
  private Dimension secondRole(Dimension first) {
    Level model = first.bottom();
    Step start = start(new Level(name("L"), model.declared(), model.terms(), model.attributes()));
    List<Hierarchy> hierarchies = new ArrayList<>();
    for (Hierarchy hierarchy : first.hierarchies()) {
      Step top = start;
      List<Step> chain = hierarchy.top().chain();
      for (Step step : chain.subList(1, chain.size())) {
        top = new Step(top, step.level(), step.property(), step.targets());
      }
      hierarchies.add(new Hierarchy(name("H"), top, hierarchy.spellsOutAll()));
    }
    return new Dimension(name("D"), hierarchies);
  }

  private Hierarchy climb(Step from, int height) {
    Step top = from;
    for (int step = 0; step < height; step++) {
      top = stepUp(top);
    }
    return new Hierarchy(name("H"), top, chance.of(0.2));
  }

  private Step stepUp(Step below) {
    List<Step> known =
        stepsFrom.computeIfAbsent(below.level().terms(), unused -> new ArrayList<>());
    Level level = parentLevel(below, known);
    for (Step step : known) {
      if (step.level().equals(level)) {
        return new Step(below, level, step.property(), step.targets());
      }
    }
    // With skos:broader, a resource in no level would be taken for a member of an undeclared one.
    List<String> strangers =
        version == Version.V1_2 ? List.of(Plain.FOREIGN) : List.of(Plain.FOREIGN, Plain.STRAY);
    Supplier<List<String>> parents =
        quirks.targets(level.terms(), level.declared() ? strangers : List.of());
    Map<String, List<String>> targets = new TreeMap<>();
    below.level().terms().forEach(child -> targets.put(child, parents.get()));
    if (quirks.occurs()) {
      targets.put(Plain.STRAY, chance.some(level.terms(), 1, 1));
    }
    Step step = new Step(below, level, name("up"), targets);
    known.add(step);
    return step;
  }

  private Level parentLevel(Step below, List<Step> known) {
    List<Level> passed = below.chain().stream().map(Step::level).toList();
    List<Level> others = shareable.stream().filter(level -> !passed.contains(level)).toList();
    if (!others.isEmpty() && chance.of(0.3)) {
      return chance.one(others);
    }
    // skos:broader cannot tell two undeclared parent levels apart.
    boolean mustDeclare =
        version == Version.V1_2 && known.stream().anyMatch(step -> !step.level().declared());
    Level level = level(mustDeclare || !quirks.occurs());
    if (level.declared()) {
      shareable.add(level);
    }
    return level;
  }

  private Level level(boolean declared) {
    String name = name("L");
    List<String> terms = terms(number -> ":" + name + "m" + number);
    return new Level(name, declared, terms, new RandomValues(chance, quirks).attributes(terms));
  }

  private Level literals() {
    boolean numbers = chance.of(0.5);
    return new Level(
        name("L"), false, terms(number -> numbers ? "4" + number : "\"v" + number + '"'), Map.of());
  }

  private List<String> terms(IntFunction<String> term) {
    return IntStream.range(0, chance.between(1, 5)).mapToObj(term).toList();
  }

  private static Step start(Level bottom) {
    return new Step(null, bottom, bottom.name(), Map.of());
  }

  private String name(String prefix) {
    return prefix + ++names;
  }
}
