package org.quboid.catalog;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.cube.Attribute;
import org.quboid.cube.Identity;
import org.quboid.cube.Labels;
import org.quboid.cube.Lazy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.MemberDescription;
import org.quboid.cube.Numbers;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/** Reads the members of a level in bulk: their names, attributes and parents. */
final class MemberReader {
  private static final Var MEMBER = Statements.SUBJECT;
  private static final Var PARENT = Var.alloc("parent");

  private final Probe probe;
  private final MemberTable table;
  private final Level.Type type;
  private final Map<Attribute, Node> attributes;
  private final Optional<Attribute> orderBy;
  private final Lazy<List<MemberDescription>> parentless = new Lazy<>(this::read);

  MemberReader(
      Probe probe,
      MemberTable table,
      Level.Type type,
      Map<Attribute, Node> attributes,
      Optional<Attribute> orderBy) {
    this.orderBy = orderBy;
    this.probe = probe;
    this.table = table;
    this.type = type;
    this.attributes = attributes;
  }

  Level.Type type() {
    return type;
  }

  /** Returns the members of a level whose parent level is All. */
  List<MemberDescription> underAll() {
    List<Integer> all = List.of(0);
    return parentless.get().stream().map(member -> member.under(all)).toList();
  }

  /** Returns the members with their parents in one of the levels above. */
  List<MemberDescription> under(LevelMapping above) {
    Map<Node, Set<Node>> parents = new HashMap<>();
    List<Clause> links =
        Clause.concat(
            table.pattern(MEMBER),
            Clause.concat(above.link().between(MEMBER, PARENT), above.guard().on(PARENT)));
    probe.select(
        Select.of(links, MEMBER, PARENT),
        row ->
            parents
                .computeIfAbsent(row.get(MEMBER), unused -> new HashSet<>(2))
                .add(row.get(PARENT)));
    List<MemberDescription> members = new ArrayList<>();
    for (MemberDescription member : parentless.get()) {
      Set<Node> found =
          member.kind() == Member.Kind.UNASSIGNED
              ? null
              : parents.get(table.terms().get(members.size()));
      members.add(
          member.under(
              found == null
                  ? List.of(above.members().ordinal(null))
                  : found.stream().map(above.members()::ordinal).sorted().toList()));
    }
    return members;
  }

  private List<MemberDescription> read() {
    List<Node> properties =
        Stream.of(
                Vocabulary.LABELS,
                Vocabulary.DESCRIPTIONS,
                Vocabulary.RANKS,
                List.of(Vocabulary.NOTATION),
                attributes.values())
            .flatMap(Collection::stream)
            .distinct()
            .toList();
    Statements statements = new Statements();
    statements.fetch(
        probe,
        Clause.concat(
            table.pattern(MEMBER),
            List.of(
                new Clause.Match(MEMBER, Statements.PROPERTY, Statements.OBJECT),
                new Clause.Filter(Expressions.oneOf(Statements.PROPERTY, properties)))));
    List<Node> naming =
        Stream.concat(
                attributes.values().stream().filter(MemberReader::isName),
                Stream.of(Vocabulary.NOTATION))
            .toList();
    List<Identity> identities =
        table.terms().stream().map(term -> identity(term, statements, naming)).toList();
    List<String> keys = keys(identities);
    List<MemberDescription> members = new ArrayList<>();
    for (Node term : table.terms()) {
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
    if (table.hasUnassigned()) {
      members.add(MemberDescription.unassigned());
    }
    return orderBy.map(attribute -> AttributeOrder.ranked(members, attribute)).orElse(members);
  }

  private static boolean isName(Node attribute) {
    List<String> words = Names.words(Names.local(attribute));
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    return last.endsWith("name") || last.equals("label") || last.equals("title");
  }

  private static Identity identity(Node term, Statements statements, List<Node> naming) {
    Labels labels = statements.labels(term, Vocabulary.LABELS);
    for (int next = 0; labels.isEmpty() && next < naming.size(); next++) {
      labels = statements.labels(term, List.of(naming.get(next)));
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
  private List<String> keys(List<Identity> identities) {
    Map<String, Integer> uses = new HashMap<>(Map.of(MemberDescription.UNASSIGNED, 1));
    identities.forEach(identity -> uses.merge(identity.name(), 1, Integer::sum));
    List<String> keys = new ArrayList<>();
    for (Identity identity : identities) {
      keys.add(
          uses.getOrDefault(identity.name(), 0) == 1
              ? identity.name()
              : table.terms().get(keys.size()).toString());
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
