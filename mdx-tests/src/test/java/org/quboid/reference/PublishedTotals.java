package org.quboid.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quboid.reference.Paths.Path;
import org.quboid.reference.Plain.Step;

/** Rule 4: which of a cell's totals and details count. The dimensions are in the cube's order. */
record PublishedTotals(List<OfDimension> dimensions) {
  static final PublishedTotals NONE = new PublishedTotals(List.of());

  /**
   * The totals of one dimension.
   *
   * @param values the step from an observation to its value
   * @param published whether a total counts before its details
   * @param held the values of which each value is a total
   */
  record OfDimension(Step values, boolean published, Map<String, Set<String>> held) {
    boolean holds(String total, String detail) {
      return held.getOrDefault(total, Set.of()).contains(detail);
    }
  }

  /** Returns the paths that count for a measure, given which paths have a value of it. */
  List<Path> counting(List<Path> cell, Predicate<Path> hasValue) {
    if (dimensions.isEmpty()) {
      return cell;
    }
    Set<List<String>> rivals =
        cell.stream().filter(hasValue).map(this::values).collect(Collectors.toSet());
    Map<List<String>, Boolean> verdicts = new HashMap<>();
    return cell.stream()
        .filter(path -> rivals.contains(values(path)) && counts(values(path), rivals, verdicts))
        .toList();
  }

  /**
   * Returns the paths that count for a measure, and what counts among those that overlap none of
   * them.
   */
  List<Path> listed(List<Path> cell, Predicate<Path> hasValue) {
    if (dimensions.isEmpty()) {
      return cell;
    }
    List<Path> counting = counting(cell, hasValue);
    List<Path> apart =
        cell.stream()
            .filter(
                path -> counting.stream().noneMatch(other -> overlap(values(path), values(other))))
            .toList();
    return Stream.concat(counting.stream(), counting(apart, path -> true).stream()).toList();
  }

  /** Returns the members on a step that a path's value does not lie under, and holds a part of. */
  List<String> heldOn(Step step, Path path) {
    Step bottom = step.chain().get(0);
    String value = path.at(bottom);
    return dimensions.stream()
        .filter(dimension -> dimension.values().route().equals(bottom.route()))
        .flatMap(dimension -> dimension.held().getOrDefault(value, Set.of()).stream())
        .flatMap(detail -> Paths.ancestors(bottom, detail, step).stream())
        .filter(member -> !Paths.ancestors(bottom, value, step).contains(member))
        .toList();
  }

  private boolean counts(
      List<String> values, Set<List<String>> rivals, Map<List<String>, Boolean> verdicts) {
    if (!verdicts.containsKey(values)) {
      boolean counts =
          rivals.stream()
              .noneMatch(
                  rival ->
                      overlap(rival, values)
                          && goesBefore(rival, values)
                          && counts(rival, rivals, verdicts));
      verdicts.put(values, counts);
    }
    return verdicts.get(values);
  }

  private boolean overlap(List<String> one, List<String> other) {
    return IntStream.range(0, one.size())
        .allMatch(
            index ->
                one.get(index).equals(other.get(index))
                    || dimensions.get(index).holds(one.get(index), other.get(index))
                    || dimensions.get(index).holds(other.get(index), one.get(index)));
  }

  /** Of two that overlap, the first dimension in which they differ decides. */
  private boolean goesBefore(List<String> one, List<String> other) {
    for (int index = 0; index < one.size(); index++) {
      if (!one.get(index).equals(other.get(index))) {
        OfDimension dimension = dimensions.get(index);
        return dimension.holds(one.get(index), other.get(index)) == dimension.published();
      }
    }
    return false;
  }

  private List<String> values(Path path) {
    return dimensions.stream().map(dimension -> path.at(dimension.values())).toList();
  }
}
