package org.quboid.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quboid.cube.Cube;
import org.quboid.cube.Warning;
import org.quboid.reference.Plain.DataSet;
import org.quboid.reference.Plain.Observation;
import org.quboid.reference.Plain.Step;

/** Checks that a cube warns of each oddity that bears on its numbers, and of none that it lacks. */
final class WarningCheck {
  private WarningCheck() {}

  static void check(Cube cube, DataSet dataSet, Paths paths) {
    List<Observation> inside = paths.all().stream().map(Paths.Path::observation).toList();
    List<List<String>> parents = new ArrayList<>();
    for (Step step : dataSet.steps()) {
      if (step.below() != null) {
        paths.members(step.below()).stream()
            .filter(child -> !child.equals(Plain.UNASSIGNED))
            .forEach(child -> parents.add(Paths.ancestors(step.below(), child, step)));
      }
    }
    Map<String, Boolean> due =
        Map.of(
            "outsiders", dataSet.observations().stream().anyMatch(paths::isOutsider),
            "missing-dimension",
                inside.stream()
                    .anyMatch(observation -> observation.terms().containsValue(List.of())),
            "not-a-number",
                inside.stream()
                    .flatMap(observation -> observation.values().values().stream())
                    .flatMap(List::stream)
                    .anyMatch(value -> value.number() == null),
            "orphans", parents.contains(List.of(Plain.UNASSIGNED)),
            "non-strict", parents.stream().anyMatch(own -> own.size() > 1));
    assertThat(cube.warnings().stream().map(Warning::code).filter(due::containsKey).distinct())
        .as("warnings of %s", cube)
        .containsExactlyInAnyOrderElementsOf(due.keySet().stream().filter(due::get).toList());
  }
}
