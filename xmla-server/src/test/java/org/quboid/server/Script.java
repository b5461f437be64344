package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Replays a file of {@code clients/}. A line that begins with {@code #} names a test, and an
 * indented one continues the line before.
 *
 * <pre>
 * use FILE                    the lines of another script
 * let NAME text               what $NAME stands for
 * header|property|parameter NAME value
 * version | begin | end       SOAP headers
 * discover TYPE; NAME=value   a request for a rowset
 * run statement
 * cells ...                   the reply, as {@link Cells} shows it
 * rows COLUMN/COLUMN: a/b; c/d
 * nodes XPATH: a; b
 * fault CODE words
 * empty
 * </pre>
 */
final class Script {
  private static final Pattern MACRO = Pattern.compile("\\$([A-Z][A-Z0-9]*)");

  private final Conversation conversation;
  private final Map<String, String> macros = new HashMap<>();
  private Reply reply;

  private Script(URI server) {
    conversation = new Conversation(server);
  }

  static Stream<DynamicTest> tests(String file, URI server) throws Exception {
    Script script = new Script(server);
    return Stream.of(read(file).split("(?m)^# "))
        .filter(block -> !block.isBlank())
        .map(block -> block.split("\n", 2))
        .map(block -> DynamicTest.dynamicTest(file + ": " + block[0], () -> script.play(block[1])));
  }

  private static String read(String file) throws Exception {
    return Files.readString(Path.of(Script.class.getResource("clients/" + file + ".txt").toURI()))
        .replaceAll("\\R +", " ");
  }

  private void play(String lines) throws Exception {
    for (String line : lines.lines().filter(text -> !text.isBlank()).toList()) {
      String expanded =
          MACRO
              .matcher(line)
              .replaceAll(name -> Matcher.quoteReplacement(macros.get(name.group(1))));
      String[] words = split(expanded, " ");
      step(words[0], words[1]);
    }
  }

  private void step(String verb, String rest) throws Exception {
    String[] pair = split(rest, verb.matches("rows|nodes") ? ":( |$)" : " ");
    switch (verb) {
      case "use" -> play(read(rest));
      case "let" -> macros.put(pair[0], pair[1]);
      case "header" -> conversation.headers.put(pair[0], pair[1]);
      case "property" -> conversation.properties.put(pair[0], pair[1]);
      case "parameter" -> conversation.parameters.put(pair[0], pair[1]);
      case "version" -> conversation.announceVersion();
      case "begin" -> conversation.begin();
      case "end" -> conversation.end();
      case "discover" -> discover(new ArrayList<>(List.of(rest.split("; ", -1))));
      case "run" -> reply = conversation.execute(rest);
      case "cells" -> assertThat(Cells.of(reply)).isEqualTo(rest);
      case "rows" -> assertThat(rows(pair[0])).as(pair[0]).isEqualTo(pair[1]);
      case "nodes" ->
          assertThat(String.join("; ", reply.all(pair[0]))).as(pair[0]).isEqualTo(pair[1]);
      case "fault" -> assertThat(reply.fault(pair[0])).contains(pair[1]);
      case "empty" -> Conversation.empty(reply);
      default -> throw new IllegalArgumentException("A script cannot " + verb);
    }
  }

  private void discover(List<String> parts) throws Exception {
    reply = conversation.discover(parts.remove(0), parts.toArray(String[]::new));
    if (reply.elements("soap:Fault").isEmpty()) {
      conversation.members.checkRows(reply);
    }
  }

  /** The column {@code *} is all of a row. A drill-through's column goes by its last name. */
  private String rows(String columns) {
    return reply.rows().stream()
        .map(
            row ->
                Stream.of(columns.split("/", -1))
                    .map(
                        column ->
                            column.equals("*")
                                ? String.join("/", row.values())
                                : value(row, column))
                    .collect(Collectors.joining("/")))
        .collect(Collectors.joining("; "));
  }

  private static String value(Map<String, String> row, String column) {
    return row.keySet().stream()
        .filter(tag -> tag.equals(column) || tag.endsWith("._x005B_" + column + "_x005D_"))
        .findFirst()
        .map(row::get)
        .orElse("-");
  }

  private static String[] split(String text, String separator) {
    String[] parts = text.split(separator, 2);
    return new String[] {parts[0], parts.length > 1 ? parts[1] : ""};
  }
}
