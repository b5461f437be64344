package org.quboid.catalog;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;

/**
 * Something odd in the sources. A text that does not apply is empty.
 *
 * @param effect what it does to totals
 * @param configuration YAML that mends it, as it stands under a catalog's name
 * @param overlay Turtle that mends it
 */
public record Finding(
    String code,
    String message,
    OptionalLong count,
    String example,
    String effect,
    String advice,
    String configuration,
    String overlay) {
  /** Stands in an overlay for what only the user can know. */
  public static final Node PLACEHOLDER = NodeFactory.createURI("urn:fill-in");

  public static Finding of(String code, String message) {
    return new Finding(code, message, OptionalLong.empty(), "", "", "", "", "");
  }

  public Finding counting(long number, String instance) {
    return new Finding(
        code, message, OptionalLong.of(number), instance, effect, advice, configuration, overlay);
  }

  public Finding withEffect(String text) {
    return new Finding(code, message, count, example, text, advice, configuration, overlay);
  }

  public Finding advising(String text) {
    return new Finding(code, message, count, example, effect, text, configuration, overlay);
  }

  public Finding configured(String lines) {
    return new Finding(code, message, count, example, effect, advice, lines, overlay);
  }

  public Finding overlaid(List<String> lines) {
    return new Finding(
        code,
        message,
        count,
        example,
        effect,
        advice,
        configuration,
        lines.stream().map(line -> line + "\n").collect(Collectors.joining()));
  }

  /** Writes a count with its noun. */
  public static String counted(long count, String noun) {
    return Facts.counted(count, noun);
  }

  public static String shown(Node term) {
    return term.isBlank() ? "a blank node" : LevelProfiler.shown(term);
  }

  /** Writes a line of an overlay. It needs no prefix, so lines can be pasted anywhere. */
  public static String line(Node subject, Node property, Node object) {
    return Stream.of(subject, property, object)
        .map(NodeFmtLib::strNT)
        .collect(Collectors.joining(" ", "", " ."));
  }
}
