package org.quboid.mondrian;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quboid.testing.Shared;

/**
 * A written query, with what is expected of it. docs/testing.md describes the files.
 *
 * @param notes what follows each directive
 */
record Case(String place, String text, Locale locale, Map<String, String> notes) {
  static final String FOLDER = "mdx-tests/mondrian";
  private static final Set<String> DIRECTIVES =
      Set.of("locale", "differs", "like", "gives", "fails");
  private static final List<String> NUMBERS = List.of("1234567.891", "0.256", "-45.5", "0", "NULL");

  static List<Case> all() throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(Shared.project(FOLDER))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".txt")).sorted().toList()) {
        read(file, cases);
      }
    }
    return cases;
  }

  String mdx() {
    return expand(text);
  }

  Optional<String> note(String directive) {
    return Optional.ofNullable(notes.get(directive));
  }

  /** Writes a short form as a whole query. */
  static String expand(String text) {
    String rest = text.substring(text.indexOf(' ') + 1);
    if (text.startsWith("set ")) {
      return "SELECT " + rest + " ON 0 FROM [Sales]";
    }
    if (text.startsWith("value ")) {
      String[] parts = rest.split(" over ", 2);
      return "WITH MEMBER [Measures].[x] AS "
          + parts[0]
          + " SELECT {[Measures].[x]} ON 0"
          + (parts.length > 1 ? ", " + parts[1] + " ON 1" : "")
          + " FROM [Sales]";
    }
    if (text.startsWith("format ")) {
      return NUMBERS.stream()
              .map(
                  number ->
                      "MEMBER [Measures].[%s] AS %s, FORMAT_STRING = '%s' "
                          .formatted(number, number, rest))
              .collect(Collectors.joining("", "WITH ", ""))
          + NUMBERS.stream()
              .map(number -> "[Measures].[" + number + "]")
              .collect(Collectors.joining(", ", "SELECT {", "} ON 0 FROM [Sales]"));
    }
    return text;
  }

  private static void read(Path file, List<Case> cases) throws IOException {
    List<String> lines = Files.readAllLines(file);
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith(" ")) {
        cases.add(
            parse(
                file.getFileName() + ":" + (index + 1),
                lines.stream()
                    .skip(index + 1L)
                    .takeWhile(more -> more.startsWith(" "))
                    .map(String::strip)
                    .reduce(line, (text, more) -> text + " " + more)));
      }
    }
  }

  private static Case parse(String place, String joined) {
    List<String> parts = List.of(joined.split(" !(?=[a-z]+ )"));
    Map<String, String> notes = new HashMap<>();
    for (String part : parts.subList(1, parts.size())) {
      String[] words = part.split(" ", 2);
      if (!DIRECTIVES.contains(words[0]) || notes.put(words[0], words[1]) != null) {
        throw new IllegalArgumentException(place + ": !" + words[0] + " is unknown or repeated.");
      }
    }
    Locale locale =
        Optional.ofNullable(notes.remove("locale")).map(Locale::forLanguageTag).orElse(Locale.US);
    boolean stated = notes.containsKey("like") || notes.containsKey("gives");
    if (notes.containsKey("differs") ? notes.size() != 2 : stated) {
      throw new IllegalArgumentException(
          place + ": !differs goes with one of !like, !gives and !fails.");
    }
    return new Case(place, parts.get(0), locale, notes);
  }
}
