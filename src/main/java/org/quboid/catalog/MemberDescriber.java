package org.quboid.catalog;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.cube.Attribute;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.MemberDescription;
import org.quboid.cube.Numbers;

/** Gives the members of one level their names, keys, ranks and attributes. */
record MemberDescriber(
    Level.Type type, Map<Attribute, Node> attributes, Optional<Attribute> orderBy) {
  /** Returns the properties that it needs of each member. */
  List<Node> properties() {
    return Stream.of(
            Vocabulary.LABELS,
            Vocabulary.DESCRIPTIONS,
            Vocabulary.RANKS,
            List.of(Vocabulary.NOTATION),
            attributes.values())
        .flatMap(Collection::stream)
        .distinct()
        .toList();
  }

  /** Describes members, as yet without parents. {@code captions} are for those that have none. */
  List<MemberDescription> describe(
      List<Node> terms, boolean hasUnassigned, Statements statements, Map<Node, Labels> captions) {
    List<Node> naming =
        Stream.concat(
                attributes.values().stream().filter(MemberDescriber::isName),
                Stream.of(Vocabulary.NOTATION))
            .toList();
    List<Identity> identities =
        terms.stream().map(term -> identity(term, statements, naming, captions)).toList();
    List<String> keys = keys(terms, identities);
    List<MemberDescription> members = new ArrayList<>();
    for (Node term : terms) {
      Identity identity = identities.get(members.size());
      BigDecimal rank =
          statements
              .number(term, Vocabulary.RANKS)
              .or(() -> Periods.rank(type, identity))
              .or(
                  () ->
                      Optional.ofNullable(Terms.number(term))
                          .filter(number -> Double.isFinite(number.doubleValue()))
                          .map(Numbers::toDecimal))
              .orElse(null);
      members.add(
          new MemberDescription(
              Member.Kind.REGULAR,
              identity,
              keys.get(members.size()),
              rank,
              List.of(),
              values(term, statements)));
    }
    if (hasUnassigned) {
      members.add(MemberDescription.unassigned());
    }
    return orderBy.map(attribute -> AttributeOrder.ranked(members, attribute)).orElse(members);
  }

  private static boolean isName(Node attribute) {
    List<String> words = Names.words(Names.local(attribute));
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    return last.endsWith("name") || last.equals("label") || last.equals("title");
  }

  private static Identity identity(
      Node term, Statements statements, List<Node> naming, Map<Node, Labels> captions) {
    Labels labels = statements.labels(term, Vocabulary.LABELS);
    for (int next = 0; labels.isEmpty() && next < naming.size(); next++) {
      labels = statements.labels(term, List.of(naming.get(next)));
    }
    if (labels.isEmpty()) {
      labels = captions.getOrDefault(term, Labels.NONE);
    }
    // A blank node's label changes with every load, and workbooks store names.
    String name =
        term.isBlank() ? labels.textIn(Locale.ENGLISH, Names.local(term)) : Names.local(term);
    return new Identity(
        name,
        term.isURI() ? term.getURI() : "",
        labels,
        statements.labels(term, Vocabulary.DESCRIPTIONS));
  }

  /** A key is the name where that is unique, else the whole term. */
  private static List<String> keys(List<Node> terms, List<Identity> identities) {
    Map<String, Integer> uses = new HashMap<>(Map.of(MemberDescription.UNASSIGNED, 1));
    identities.forEach(identity -> uses.merge(identity.name(), 1, Integer::sum));
    List<String> keys = new ArrayList<>();
    for (Identity identity : identities) {
      keys.add(
          uses.getOrDefault(identity.name(), 0) == 1
              ? identity.name()
              : terms.get(keys.size()).toString());
    }
    return keys;
  }

  private Map<Attribute, Labels> values(Node term, Statements statements) {
    Map<Attribute, Labels> values = new HashMap<>();
    attributes.forEach(
        (attribute, property) -> {
          List<Node> found = statements.objects(term, property);
          if (!found.isEmpty()) {
            values.put(attribute, new Labels(found.stream().map(Terms::literal).toList()));
          }
        });
    return Map.copyOf(values);
  }
}
