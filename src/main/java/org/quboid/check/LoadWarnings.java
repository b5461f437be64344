package org.quboid.check;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quboid.catalog.Finding;
import org.quboid.cube.Warning;

/**
 * Makes findings of the warnings that no rule looks into. Their messages have count and example.
 */
final class LoadWarnings {
  private static final Pattern COUNT =
      Pattern.compile(
          "(?<= )(\\d{1,3}(?:,\\d{3}){0,5}) (?:QB4OLAP )?(?:observation|member|value|link|data set|structure|code|cell)");
  private static final Pattern EXAMPLE = Pattern.compile("<[^<>]*>|(?<=such as )\"[^\"]*\"");
  private static final String NONE = "None on the grand total.";
  private static final String NO_NEED = "Nothing needs mending if that is meant.";

  private LoadWarnings() {}

  static Finding explained(Warning warning) {
    Finding finding = Finding.of(warning.code(), warning.message());
    Matcher count = COUNT.matcher(warning.message());
    Matcher example = EXAMPLE.matcher(warning.message());
    if (count.find()) {
      finding =
          finding.counting(
              Long.parseLong(count.group(1).replace(",", "")),
              example.find() ? example.group() : "");
    }
    return switch (warning.code()) {
      case "ragged",
          "inferred-roles",
          "undeclared-measure",
          "backwards-skos",
          "ignored-levels",
          "shared-bottom-level" ->
          finding.withEffect(NONE).advising(NO_NEED);
      case "joined-members" ->
          finding.withEffect("Their observations are added together.").advising(NO_NEED);
      case "member-cycle", "level-cycle" ->
          finding
              .withEffect("Each observation counts once, but perhaps under the wrong parent.")
              .advising("Remove the wrong link from the source. An overlay can only add.");
      case "unreached-level" ->
          finding
              .withEffect(NONE)
              .advising("Declare a qb4o:HierarchyStep to that level in an overlay.");
      case "undeclared-values" ->
          finding
              .withEffect(NONE)
              .advising("If they are members, say so with qb4o:memberOf in an overlay.");
      case "added-totals", "too-deep" ->
          finding
              .withEffect("A cell with a total and its details counts them twice.")
              .advising("Keep the dimension on an axis or in a filter.");
      case "overlapping-periods" ->
          finding
              .withEffect("A sum over the periods counts some days twice.")
              .advising("Keep the dimension on an axis or in a filter.");
      case "several-structures" ->
          finding
              .withEffect(NONE)
              .advising("Leave the file with the unwanted structure out of the sources.");
      case "adopted-observations" ->
          finding.withEffect("They count in this cube.").advising(NO_NEED);
      case "no-observations" ->
          finding
              .withEffect("Every cell is empty.")
              .advising("If they are in another file, give that as a source too.");
      case "unknown-aggregate", "unknown-expression" ->
          finding
              .withEffect("The measure is read as if it were not there.")
              .advising(
                  "Give the measure \"aggregate\" in the configuration, or make a new one with \"derive\".");
      case "prefix-supplied" ->
          finding
              .withEffect("None, if the usual namespace is meant.")
              .advising("Declare the prefix in the file.");
      case "partial-totals" ->
          finding
              .withEffect("The grand total lacks those cells.")
              .advising(
                  "Keep the other dimensions on an axis or in a filter, or write \"totals: published\".");
      case "unknown-component" ->
          finding
              .withEffect("Observations that differ only in it are added together.")
              .advising("Give it a class such as qb:DimensionProperty in an overlay.");
      case "empty-file" ->
          finding
              .withEffect("Whatever it was to hold is missing.")
              .advising("Fetch or export the file again.");
      case "no-profile" ->
          finding
              .withEffect("None, but oddities may go unseen.")
              .advising("Give the endpoint a longer \"timeout\".");
      default -> finding;
    };
  }
}
