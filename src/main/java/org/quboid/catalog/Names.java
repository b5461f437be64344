package org.quboid.catalog;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.cube.Identity;

/** Makes names from IRIs. */
final class Names {
  private static final Pattern PART = Pattern.compile("[^/#]+");
  private static final Pattern PART_OF_URN = Pattern.compile("[^/#:]+");
  private static final Pattern ESCAPES = Pattern.compile("(%[0-9A-Fa-f]{2})+");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private Names() {}

  /** Returns the last part of an IRI that is not empty, decoded, or a literal's text. */
  static String local(Node term) {
    return term.isURI() ? ending(term.getURI(), 1) : Terms.text(term);
  }

  /**
   * Names resources so that no two names, and none of them and a reserved one, differ only in
   * letter case. Those that would clash all get more of their IRIs.
   */
  static Map<Node, String> distinct(Collection<Node> resources, String... reserved) {
    Map<Node, String> names = new LinkedHashMap<>();
    resources.forEach(
        resource -> names.put(resource, resource.isURI() ? local(resource) : "unnamed"));
    int longest =
        resources.stream()
            .mapToInt(resource -> starts(Terms.text(resource)).size())
            .max()
            .orElse(0);
    for (int parts = 2; parts <= longest; parts++) {
      for (Node resource : clashing(names, reserved)) {
        if (resource.isURI()) {
          names.put(resource, ending(resource.getURI(), parts));
        }
      }
    }
    int number = 0;
    for (Node resource : clashing(names, reserved)) {
      names.put(resource, resource.isURI() ? resource.getURI() : "unnamed" + ++number);
    }
    return names;
  }

  /** Finds a part by its IRI, or else by its name in any letter case. A name may be a whole IRI. */
  static <T> Optional<T> find(String text, Collection<T> parts, Function<T, Identity> identity) {
    return Stream.<Predicate<Identity>>of(
            part -> part.iri().equals(text),
            part -> composed(part.name()).equalsIgnoreCase(composed(text)),
            part -> part.isPlainFor(text))
        .flatMap(test -> parts.stream().filter(part -> test.test(identity.apply(part))))
        .findFirst();
  }

  /** Splits a name or a label into lower-case words: "geoAll" has "geo" and "all". */
  static List<String> words(String text) {
    return BETWEEN_WORDS
        .splitAsStream(text)
        .filter(word -> !word.isEmpty())
        .map(Names::fold)
        .toList();
  }

  private static List<Node> clashing(Map<Node, String> names, String... reserved) {
    Map<String, Long> uses =
        Stream.concat(names.values().stream(), Stream.of(reserved))
            .collect(Collectors.groupingBy(Names::fold, Collectors.counting()));
    return names.entrySet().stream()
        .filter(entry -> uses.getOrDefault(fold(entry.getValue()), 0L) > 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String ending(String iri, int parts) {
    List<MatchResult> found = starts(iri);
    if (found.isEmpty()) {
      return iri;
    }
    return decode(
        iri.substring(
            found.get(Math.max(0, found.size() - parts)).start(),
            found.get(found.size() - 1).end()));
  }

  private static List<MatchResult> starts(String iri) {
    return (iri.contains("/") ? PART : PART_OF_URN).matcher(iri).results().toList();
  }

  /** Escapes that are not UTF-8 stay as they are, since decoding them would garble the name. */
  private static String decode(String text) {
    return ESCAPES
        .matcher(text)
        .replaceAll(
            escapes -> {
              String decoded = URLDecoder.decode(escapes.group(), StandardCharsets.UTF_8);
              return Matcher.quoteReplacement(
                  decoded.indexOf(0xFFFD) < 0 ? decoded : escapes.group());
            });
  }

  private static String fold(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
