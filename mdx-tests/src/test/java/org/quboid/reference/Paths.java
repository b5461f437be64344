package org.quboid.reference;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.quboid.reference.Plain.DataSet;
import org.quboid.reference.Plain.Observation;
import org.quboid.reference.Plain.Step;

/** Every path of every observation inside one cube, and the members that those need. */
final class Paths {
  private final DataSet dataSet;
  private final List<Path> all = new ArrayList<>();

  /** An observation with one choice at every step, by the step's route. */
  record Path(Observation observation, Map<String, String> choices) {
    String at(Step step) {
      return choices.get(step.route());
    }

    private Path choosing(Step step, String term) {
      Map<String, String> more = new HashMap<>(choices);
      more.put(step.route(), term);
      return new Path(observation, more);
    }
  }

  Paths(DataSet dataSet) {
    this.dataSet = dataSet;
    List<Step> steps = dataSet.steps();
    for (Observation observation : dataSet.observations()) {
      if (dataSet.includesOutsiders() || !isOutsider(observation)) {
        extend(new Path(observation, Map.of()), steps);
      }
    }
  }

  List<Path> all() {
    return all;
  }

  /** Finds the step to a level of a hierarchy, by their names. */
  Step step(String hierarchy, String level) {
    return dataSet.hierarchies().stream()
        .filter(candidate -> candidate.name().equals(hierarchy))
        .flatMap(found -> found.top().chain().stream())
        .filter(step -> step.level().name().equals(level))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No level " + level + " is in " + hierarchy));
  }

  /** Rules 2 and 3: those declared, those in use, and (Unassigned) only if something needs it. */
  List<String> members(Step step) {
    return terms(step).stream().filter(Plain::isMember).toList();
  }

  private List<String> terms(Step step) {
    Set<String> members = new TreeSet<>(step.level().declared() ? step.level().terms() : List.of());
    if (step.below() == null) {
      all.forEach(path -> members.add(path.at(step)));
    } else {
      terms(step.below()).forEach(child -> members.addAll(parents(step, child)));
    }
    return List.copyOf(members);
  }

  /** Returns the members that a member reaches on its own step or on one above it. */
  static List<String> ancestors(Step own, String member, Step target) {
    if (own.route().equals(target.route())) {
      return List.of(member);
    }
    return ancestors(own, member, target.below()).stream()
        .flatMap(child -> parents(target, child).stream())
        .toList();
  }

  private void extend(Path path, List<Step> steps) {
    if (steps.isEmpty()) {
      all.add(path);
      return;
    }
    Step step = steps.get(0);
    List<String> choices =
        step.below() == null
            ? membersAmong(path.observation().terms().get(step.level().name()), step.level())
            : parents(step, path.at(step.below()));
    choices.forEach(term -> extend(path.choosing(step, term), steps.subList(1, steps.size())));
  }

  /** Rule 3: in some dimension it has values, and none of them is a member. */
  boolean isOutsider(Observation observation) {
    for (Plain.Dimension dimension : dataSet.dimensions()) {
      List<String> values = observation.terms().get(dimension.bottom().name());
      if (!values.isEmpty() && Collections.disjoint(values, dimension.bottom().terms())) {
        return true;
      }
    }
    return false;
  }

  private static List<String> parents(Step step, String child) {
    return membersAmong(step.targets().getOrDefault(child, List.of()), step.level());
  }

  private static List<String> membersAmong(List<String> terms, Plain.Level level) {
    List<String> members = terms.stream().filter(level.terms()::contains).toList();
    return members.isEmpty() ? List.of(Plain.UNASSIGNED) : members;
  }

  /** Rule 1: each observation counts once, however many of its paths lead to the cell. */
  static Collection<Path> oneEach(List<Path> cell) {
    Map<String, Path> byName = new HashMap<>();
    cell.forEach(path -> byName.put(path.observation().name(), path));
    return byName.values();
  }
}
