package org.quboid.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.quboid.cube.Attribute;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.reference.Plain.DataSet;
import org.quboid.reference.Plain.Step;

/** Checks that the catalog read a cube as it was written. */
final class ModelCheck {
  private ModelCheck() {}

  static void check(Cube cube, DataSet dataSet, Reference reference) {
    assertThat(cube.measures())
        .extracting(Measure::name)
        .containsExactlyInAnyOrderElementsOf(reference.aggregates().names());
    assertThat(cube.hierarchies().stream().map(ModelCheck::outline))
        .containsExactlyInAnyOrderElementsOf(outlines(dataSet));
    for (Hierarchy hierarchy : cube.hierarchies()) {
      for (Level level : hierarchy.levels().subList(1, hierarchy.levels().size())) {
        checkMembers(level, reference);
      }
      if (hierarchy.isStrict()) {
        checkStrict(hierarchy, reference);
      }
    }
  }

  private static void checkMembers(Level level, Reference reference) {
    Step step = reference.step(level);
    List<String> terms = reference.paths().members(step);
    assertThat(level.members().stream().map(Member::key))
        .as("members of %s", level)
        .containsExactlyInAnyOrderElementsOf(keys(terms));
    assertThat(level.size()).as("size of %s", level).isEqualTo(terms.size());
    assertThat(level.attributes().stream().map(Attribute::name))
        .as("attributes of %s", level)
        .containsExactlyInAnyOrderElementsOf(step.level().attributes().keySet());
    if (step.below() != null) {
      for (String term : reference.paths().members(step.below())) {
        Member child = level.below().orElseThrow().withKey(Plain.key(term)).orElseThrow();
        assertThat(child.parents().stream().map(Member::key))
            .as("parents of %s", child)
            .containsExactlyInAnyOrderElementsOf(keys(Paths.ancestors(step.below(), term, step)));
      }
    }
  }

  /** Cells are added up in memory on the strength of this promise. */
  private static void checkStrict(Hierarchy hierarchy, Reference reference) {
    List<Step> steps = reference.step(hierarchy.levels().get(1)).chain();
    Map<String, Set<List<String>>> ways = new TreeMap<>();
    for (Paths.Path path : reference.paths().all()) {
      ways.computeIfAbsent(path.observation().name(), unused -> new HashSet<>())
          .add(steps.stream().map(path::at).toList());
    }
    ways.forEach(
        (observation, own) ->
            assertThat(own).as("paths of %s in the strict %s", observation, hierarchy).hasSize(1));
  }

  private static String outline(Hierarchy hierarchy) {
    List<String> levels =
        new ArrayList<>(hierarchy.levels().stream().skip(1).map(Level::name).toList());
    Collections.reverse(levels);
    return hierarchy.dimension().name() + " " + hierarchy.name() + " " + String.join("/", levels);
  }

  private static List<String> outlines(DataSet dataSet) {
    return dataSet.dimensions().stream()
        .flatMap(
            dimension ->
                dimension.hierarchies().stream()
                    .map(
                        hierarchy ->
                            dimension.name()
                                + " "
                                + hierarchy.name()
                                + " "
                                + hierarchy.top().route()))
        .toList();
  }

  private static List<String> keys(List<String> terms) {
    return terms.stream().map(Plain::key).toList();
  }
}
