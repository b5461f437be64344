package org.quboid.catalog;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.config.HierarchySettings;
import org.quboid.config.TotalSettings;
import org.quboid.cube.Warning;

/**
 * Recognises the codes by which SDMX publishers mark a total, such as {@code _T} and {@code TOTAL}.
 */
public final class TotalCodes {
  private static final Pattern CERTAIN = Pattern.compile("(?i)(\\w+-)?(_T|TOT|TOTAL)");
  private static final Pattern LETTER = Pattern.compile("([a-z]\\w*-)?T");

  /** Among more members, T is as likely a letter like any other, such as a section of NACE. */
  private static final int MOST_BESIDE_LETTER = 6;

  private TotalCodes() {}

  /** Whether a code says that it is the total of its siblings, given how many those are. */
  public static boolean saysTotal(String code, int siblings) {
    return (siblings > 0 && CERTAIN.matcher(code).matches())
        || (siblings > 1 && siblings <= MOST_BESIDE_LETTER && LETTER.matcher(code).matches());
  }

  /**
   * Warns of a total that would be added to its details. It reads no level that would stay unread.
   */
  static Optional<Warning> warning(Probe probe, Facts facts, LevelProfiler levels, Layout layout) {
    List<TotalSettings> choices =
        Stream.concat(
                Stream.of(layout.settings().totals()),
                layout.settings().hierarchies().stream().map(HierarchySettings::totals))
            .toList();
    if (layout.settings().isNew()
        || choices.stream()
            .anyMatch(choice -> choice.rule().equals(Optional.of(TotalSettings.Rule.ADD)))) {
      return Optional.empty();
    }
    List<Node> totals =
        Terms.sorted(
            layout.routes().stream()
                .flatMap(route -> unmarked(probe, facts, route, levels.mapping(route.bottom()))));
    Set<Node> parents =
        layout.routes().stream()
            .flatMap(route -> route.tree().stream())
            .filter(unused -> !totals.isEmpty())
            .flatMap(tree -> parents(tree, totals))
            .collect(Collectors.toSet());
    List<Node> leaves = totals.stream().filter(total -> !parents.contains(total)).toList();
    if (leaves.size() <= choices.stream().mapToInt(choice -> choice.members().size()).sum()) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            "unmarked-total",
            "In "
                + layout.identity().name()
                + ", "
                + LevelProfiler.shown(leaves.get(0))
                + " has the code of a total, and is added to its details. \"total: "
                + Names.local(leaves.get(0))
                + "\" mends that, and \"totals: add\" says that it is no total."));
  }

  private static Stream<Node> parents(Tree tree, List<Node> values) {
    Set<Node> parents =
        tree.parents().values().stream().flatMap(List::stream).collect(Collectors.toSet());
    return values.stream().filter(value -> parents.contains(tree.memberOf(value)));
  }

  private static Stream<Node> unmarked(
      Probe probe, Facts facts, Outline.Route route, LevelMapping base) {
    if (route.tree().isEmpty() && base.members().size() > DimensionAssembler.LARGEST_READ_AT_ONCE) {
      return Stream.empty();
    }
    List<Node> values = base.members().terms();
    return values.stream()
        .filter(value -> saysTotal(Names.local(value), values.size() - 1))
        .filter(
            value ->
                !route.bottom().declared()
                    || probe.finds(
                        facts.inside(base.link().between(Facts.OBSERVATION, value)),
                        Facts.OBSERVATION));
  }
}
