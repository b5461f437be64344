package org.quboid.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.cube.Warning;

/**
 * Recognises the codes and labels by which publishers mark a total, such as {@code _T} and "All
 * ages".
 */
public final class TotalCodes {
  /** In capitals, ALL is a currency and a disease. */
  private static final Pattern CERTAIN =
      Pattern.compile(
          "(\\w+-)?(?:[Aa]ll|(?iu:_T|TOT|TOTAL|totale|totaal|totalt|gesamt|celkem|ogółem|全国|総数|総計|合計))"
              + "|(?i:(\\S+ )?insgesamt|all[-_ ](ages|people|persons)|both[-_ ]sexes)");

  private static final Pattern LETTER = Pattern.compile("([a-z]\\w*-)?T");

  /** Among more members, T is as likely a letter like any other, such as a section of NACE. */
  private static final int MOST_BESIDE_LETTER = 6;

  private TotalCodes() {}

  /**
   * Whether a code or a label says that it is the total of its siblings, given how many those are.
   */
  public static boolean saysTotal(String code, int siblings) {
    return (siblings > 0 && CERTAIN.matcher(code).matches())
        || (siblings > 1 && siblings <= MOST_BESIDE_LETTER && LETTER.matcher(code).matches());
  }

  /**
   * Warns of totals that would be added to their details. It reads no level that would stay unread.
   */
  static List<Warning> warnings(Probe probe, Facts facts, LevelProfiler levels, Layout layout) {
    if (layout.settings().isNew() || layout.addsTotals()) {
      return List.of();
    }
    List<Node> values =
        Terms.sorted(
            layout.routes().stream()
                .filter(
                    route ->
                        route.tree().isPresent()
                            || levels.mapping(route.bottom()).members().size()
                                <= DimensionAssembler.LARGEST_READ_AT_ONCE)
                .flatMap(route -> levels.mapping(route.bottom()).members().terms().stream()));
    Predicate<Node> isAdded =
        value -> isLeaf(value, layout) && isObserved(value, probe, facts, layout);
    Statements said = new Statements();
    if (values.size() <= DimensionAssembler.LARGEST_READ_AT_ONCE) {
      said.fetchAbout(probe, values, Vocabulary.LABELS);
    }
    List<Node> totals =
        values.stream()
            .filter(
                value ->
                    Stream.of(
                            Names.local(value),
                            said.labels(value, Vocabulary.LABELS).textIn(Locale.ENGLISH, ""))
                        .anyMatch(text -> saysTotal(text, values.size() - 1)))
            .filter(isAdded)
            .toList();
    List<String> groups =
        values.stream()
            .filter(value -> CountryCodes.isGroup(Names.local(value)))
            .filter(isAdded)
            .map(Names::local)
            .toList();
    int named = layout.totals().stream().mapToInt(choice -> choice.members().size()).sum();
    List<Warning> warnings = new ArrayList<>();
    if (totals.size() > named) {
      warnings.add(warning(layout.identity().name(), totals.get(0)));
    }
    if (groups.size() > Math.max(0, named - totals.size())
        && values.stream().map(Names::local).anyMatch(CountryCodes::isCountry)) {
      warnings.add(CountryCodes.warning(layout.identity().name(), groups));
    }
    return warnings;
  }

  private static Warning warning(String dimension, Node total) {
    // That name would find the All member.
    String name =
        Names.local(total).equalsIgnoreCase("all") ? Terms.text(total) : Names.local(total);
    return new Warning(
        "unmarked-total",
        "In "
            + dimension
            + ", "
            + LevelProfiler.shown(total)
            + " has the label or the code of a total, and is added to its details. "
            + (name.equalsIgnoreCase("all")
                ? "\"quboid check\" tells what"
                : "\"total: " + name + "\"")
            + " mends that, and \"totals: add\" says that it is no total.");
  }

  private static boolean isLeaf(Node value, Layout layout) {
    return layout.routes().stream()
        .flatMap(route -> route.tree().stream())
        .noneMatch(
            tree ->
                tree.parents().values().stream()
                    .anyMatch(parents -> parents.contains(tree.memberOf(value))));
  }

  private static boolean isObserved(Node value, Probe probe, Facts facts, Layout layout) {
    return layout.routes().stream()
        .map(Outline.Route::bottom)
        .distinct()
        .anyMatch(
            bottom ->
                !bottom.declared()
                    || probe.finds(
                        facts.inside(bottom.link().between(Facts.OBSERVATION, value)),
                        Facts.OBSERVATION));
  }
}
