package org.quboid.catalog;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.XSD;
import org.quboid.catalog.TimeSpan.Unit;
import org.quboid.config.TotalSettings;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;

/** Lays years, quarters and months over values that are dates or periods. */
final class Calendar {
  private static final Pattern MIDNIGHT =
      Pattern.compile(".*[T ]00:00(:00([.]0+)?)?(Z|[+-]\\d\\d:\\d\\d)?");

  /** So may a code such as 0111-02 look, or a school year such as 2010-11. */
  private static final Pattern VAGUE = Pattern.compile("\\d{4}(-\\d\\d|\\d{4})?");

  private Calendar() {}

  /** Returns nothing unless most values are periods. The others go under {@code (Unassigned)}. */
  static Optional<Sketch> of(Identity dimension, List<Node> values) {
    Optional<Tree> fiscal = GovernmentYears.over(values);
    if (fiscal.isPresent()) {
      return fiscal.map(tree -> sketch(tree, List.of(Unit.YEAR, Unit.QUARTER)));
    }
    Map<Node, TimeSpan> spans = spans(dimension, values);
    Map<Node, Labels> captions = new HashMap<>();
    values.forEach(
        value ->
            TimeSpan.caption(value)
                .filter(text -> !text.equals(Names.local(value)))
                .ifPresent(text -> captions.put(value, Labels.of(text))));
    List<Unit> units = spans.size() * 2 > values.size() ? units(spans.values()) : List.of();
    if (units.size() < 2) {
      Map<Node, Integer> tiers =
          values.stream().collect(Collectors.toMap(value -> value, value -> 0));
      return captions.isEmpty()
          ? Optional.empty()
          : Optional.of(
              sketch(
                  new Tree(1, tiers, Map.of(), Map.of(), captions, TotalSettings.Rule.PUBLISHED),
                  List.of(Unit.YEAR)));
    }
    int lowest = units.size() - 1;
    Map<Node, Integer> tiers = new HashMap<>();
    Map<Node, List<Node>> parents = new HashMap<>();
    Map<Node, Node> joins = new HashMap<>();
    Map<TimeSpan, Node> members = new HashMap<>();
    // A value is itself the member for its period, so that it keeps its IRI and its labels.
    values.stream()
        .filter(spans::containsKey)
        .forEach(value -> members.putIfAbsent(requireNonNull(spans.get(value)), value));
    for (Node value : values) {
      TimeSpan span = spans.get(value);
      if (span == null) {
        tiers.put(value, lowest);
        continue;
      }
      Node member = span.unit() == Unit.INSTANT ? value : requireNonNull(members.get(span));
      if (!member.equals(value)) {
        joins.put(value, member);
      }
      for (int tier = units.indexOf(span.unit());
          tiers.putIfAbsent(member, tier) == null && tier > 0;
          tier--) {
        Node parent =
            members.computeIfAbsent(
                span.within(units.get(tier - 1)),
                made -> NodeFactory.createLiteralString(made.text()));
        parents.put(member, List.of(parent));
        member = parent;
      }
    }
    return Optional.of(
        sketch(
            new Tree(units.size(), tiers, parents, joins, captions, TotalSettings.Rule.PUBLISHED),
            units));
  }

  private static Map<Node, TimeSpan> spans(Identity dimension, List<Node> values) {
    Map<Node, TimeSpan> spans = new HashMap<>();
    values.forEach(value -> TimeSpan.of(value).ifPresent(span -> spans.put(value, span)));
    if (spans.keySet().stream().allMatch(Calendar::isVague)
        && (values.stream().map(Names::local).allMatch(Calendar::isSchoolYear)
            || !(Periods.soundsLikeTime(dimension)
                || (spans.size() == values.size()
                    && spans.values().stream()
                        .allMatch(span -> span.year() > 1800 && span.year() < 2200))))) {
      return Map.of();
    }
    if (spans.entrySet().stream()
        .allMatch(
            each ->
                each.getValue().unit() != Unit.INSTANT
                    || MIDNIGHT.matcher(Terms.text(each.getKey())).matches())) {
      spans.replaceAll((value, span) -> span.unit() == Unit.INSTANT ? span.within(Unit.DAY) : span);
    }
    // A week lies in no one month, so beside months or days it has no place.
    if (spans.values().stream()
        .anyMatch(span -> span.unit() != Unit.YEAR && span.unit() != Unit.WEEK)) {
      spans.values().removeIf(span -> span.unit() == Unit.WEEK);
    }
    return spans;
  }

  private static boolean isVague(Node value) {
    return VAGUE.matcher(Names.local(value)).matches()
        && TimeSpan.caption(value).isEmpty()
        && !(value.isLiteral() && value.getLiteralDatatypeURI().startsWith(XSD.NS + "gYear"));
  }

  private static boolean isSchoolYear(String text) {
    return text.matches("\\d{4}-\\d\\d")
        && (Integer.parseInt(text.substring(0, 4)) + 1) % 100
            == Integer.parseInt(text.substring(5));
  }

  /** Returns the units from the year down to the finest in use. Halves are there only if used. */
  private static List<Unit> units(Collection<TimeSpan> spans) {
    Set<Unit> used = spans.stream().map(TimeSpan::unit).collect(Collectors.toSet());
    return used.contains(Unit.WEEK)
        ? List.of(Unit.YEAR, Unit.WEEK)
        : EnumSet.range(Unit.YEAR, Collections.max(used)).stream()
            .filter(unit -> unit != Unit.WEEK && (unit != Unit.HALF || used.contains(unit)))
            .toList();
  }

  private static Sketch sketch(Tree tree, List<Unit> units) {
    return new Sketch(
        Optional.empty(),
        Identity.named("Calendar"),
        tree,
        units.stream().map(unit -> Identity.named(unit.title())).toList(),
        false,
        Optional.empty());
  }
}
