package org.quboid.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.quboid.config.TotalSettings;
import org.quboid.cube.Labels;

/** Lays the government years of reference.data.gov.uk over their quarters. */
final class GovernmentYears {
  private static final Pattern PERIOD =
      Pattern.compile(
          "(https?://reference\\.data\\.gov\\.uk/(?:id|doc)/government-)(?:year|quarter)/(\\d{4}-\\d{4})(/Q[1-4])?");

  private GovernmentYears() {}

  /** Returns nothing unless the values are such quarters, and perhaps such years. */
  static Optional<Tree> over(List<Node> values) {
    Map<Node, Integer> tiers = new HashMap<>();
    Map<Node, List<Node>> parents = new HashMap<>();
    for (Node value : values) {
      Matcher period = PERIOD.matcher(Terms.text(value));
      if (!period.matches()) {
        return Optional.empty();
      }
      tiers.put(value, period.group(3) == null ? 0 : 1);
      if (period.group(3) != null) {
        Node year = Vocabulary.iri(period.group(1) + "year/" + period.group(2));
        tiers.put(year, 0);
        parents.put(value, List.of(year));
      }
    }
    Map<Node, Labels> captions = new HashMap<>();
    tiers
        .keySet()
        .forEach(
            period ->
                TimeSpan.caption(period).ifPresent(text -> captions.put(period, Labels.of(text))));
    return parents.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Tree(2, tiers, parents, Map.of(), captions, TotalSettings.Rule.PUBLISHED));
  }
}
