package org.quboid.catalog;

import static org.quboid.catalog.Vocabulary.EXACT_MATCH;
import static org.quboid.catalog.Vocabulary.HAS_TOP_CONCEPT;
import static org.quboid.catalog.Vocabulary.IN_SCHEME;
import static org.quboid.catalog.Vocabulary.LABELS;
import static org.quboid.catalog.Vocabulary.MEMBER;
import static org.quboid.catalog.Vocabulary.NOTATION;
import static org.quboid.catalog.Vocabulary.SAME_AS;
import static org.quboid.catalog.Vocabulary.TOP_CONCEPT_OF;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.cube.Labels;
import org.quboid.store.syntax.Clause;

/**
 * What code lists say around the values of one dimension. Codes that mean the same are one member.
 */
final class CodeGraph {
  private static final List<Node> EQUALITIES = List.of(SAME_AS, EXACT_MATCH);

  /** How far a chain of equalities is followed. */
  private static final int MOST_HOPS = 4;

  private final Probe probe;
  private final List<Node> codeLists;
  private final List<Node> relations;
  private final Statements links = new Statements();
  private final Set<Node> seen = new HashSet<>();

  /** The codes that observations or their children name, and not just an equality. */
  private final Set<Node> named = new HashSet<>();

  private final Map<Node, List<Node>> classes = new HashMap<>();
  private final Map<Node, Node> members = new HashMap<>();

  /** {@code relations} are the properties between children and parents, in either direction. */
  CodeGraph(Probe probe, List<Node> codeLists, List<Node> relations, List<Node> values) {
    this.probe = probe;
    this.codeLists = codeLists;
    this.relations = relations;
    joinLiterals(values);
    visit(values);
  }

  Statements links() {
    return links;
  }

  /** Reads what is said of some codes, and of those that are the same. */
  void visit(Collection<Node> codes) {
    named.addAll(codes);
    List<Node> both =
        Stream.of(relations, EQUALITIES, List.of(MEMBER)).flatMap(List::stream).toList();
    Collection<Node> next = codes;
    for (int hop = 0; hop < MOST_HOPS; hop++) {
      List<Node> fresh = new ArrayList<>();
      for (Node code : next) {
        if (seen.add(code)) {
          fresh.add(code);
        }
      }
      links.fetchAbout(
          probe,
          fresh,
          Stream.concat(both.stream(), Stream.of(IN_SCHEME, TOP_CONCEPT_OF)).toList());
      links.fetchLeadingTo(
          probe, fresh, Stream.concat(both.stream(), Stream.of(HAS_TOP_CONCEPT)).toList());
      next = fresh.stream().flatMap(code -> equalTo(code).stream()).toList();
    }
  }

  /** Returns the code that stands for a visited one and for all that are the same. */
  Node memberOf(Node code) {
    Node member = members.get(code);
    if (member == null) {
      List<Node> same = sameAs(code);
      Node best =
          same.size() == 1 ? code : Collections.max(same, Comparator.comparingInt(this::weight));
      same.forEach(each -> members.putIfAbsent(each, best));
      member = best;
    }
    return member;
  }

  /** Returns a code and all that are the same. */
  List<Node> sameAs(Node code) {
    List<Node> same = classes.get(code);
    if (same == null) {
      List<Node> found =
          Terms.sorted(Stream.concat(Stream.of(code), Ancestry.of(code, this::equalTo).stream()));
      found.forEach(each -> classes.putIfAbsent(each, found));
      same = found;
    }
    return same;
  }

  /** Returns the codes above a member. A code that is merely the same may be in another tree. */
  List<Node> above(Node member, List<Node> upwards, List<Node> downwards) {
    Function<Node, Stream<Node>> own =
        code ->
            Stream.concat(
                    links.objects(code, upwards).stream(),
                    downwards.stream().flatMap(property -> links.subjects(property, code).stream()))
                .filter(
                    parent ->
                        !parent.isLiteral()
                            && (parent.equals(code) || !sameAs(member).contains(parent)));
    List<Node> found =
        Terms.sorted(
            sameAs(member).stream()
                .filter(code -> code.equals(member) || named.contains(code))
                .flatMap(own));
    return found.isEmpty() ? Terms.sorted(sameAs(member).stream().flatMap(own)) : found;
  }

  boolean isTop(Node code) {
    return !links.related(code, TOP_CONCEPT_OF, HAS_TOP_CONCEPT).isEmpty();
  }

  /** Returns captions for the members that only another of their codes labels. */
  Map<Node, Labels> captions(Collection<Node> wanted) {
    List<Node> joined = wanted.stream().filter(member -> sameAs(member).size() > 1).toList();
    links.fetchAbout(
        probe, joined.stream().flatMap(member -> sameAs(member).stream()).toList(), LABELS);
    Map<Node, Labels> captions = new HashMap<>();
    joined.stream()
        .filter(member -> links.labels(member, LABELS).isEmpty())
        .forEach(
            member ->
                sameAs(member).stream()
                    .map(
                        code ->
                            code.isLiteral()
                                ? Labels.of(Terms.text(code))
                                : links.labels(code, LABELS))
                    .filter(labels -> !labels.isEmpty())
                    .findFirst()
                    .ifPresent(labels -> captions.put(member, labels)));
    return captions;
  }

  private List<Node> equalTo(Node code) {
    return EQUALITIES.stream()
        .flatMap(property -> links.related(code, property, property).stream())
        .toList();
  }

  /** A member is best a code of the dimension's list, else one that has a place in some tree. */
  private int weight(Node code) {
    boolean listed = !Collections.disjoint(links.objects(code, IN_SCHEME), codeLists);
    boolean placed =
        Stream.concat(relations.stream(), Stream.of(MEMBER))
            .anyMatch(property -> !links.related(code, property, property).isEmpty());
    return (listed ? 4 : 0) + (placed ? 2 : 0) + (named.contains(code) ? 1 : 0);
  }

  /**
   * Literals of one text are the same, and so is the one code of the list that has it as notation.
   */
  private void joinLiterals(List<Node> values) {
    Map<String, Node> byText = new HashMap<>();
    for (Node value : values) {
      Node first = value.isLiteral() ? byText.putIfAbsent(Terms.text(value), value) : null;
      if (first != null) {
        links.add(first, SAME_AS, value);
      }
    }
    if (byText.isEmpty()) {
      return;
    }
    Statements notations = new Statements();
    Var list = Var.alloc("list");
    Link listed = new Link.Property(IN_SCHEME);
    for (Clause listing : probe.listings(list, codeLists)) {
      for (Link way :
          List.of(
              listed,
              new Link.Path(new Link.Property(MEMBER), listed),
              new Link.Path(new Link.Inverse(MEMBER), listed))) {
        if (probe.uses(IN_SCHEME) && (way.equals(listed) || probe.uses(MEMBER))) {
          notations.fetch(
              probe,
              Stream.of(
                      List.of(listing),
                      way.between(Statements.SUBJECT, list),
                      Statements.with(List.of(NOTATION, EXACT_MATCH)))
                  .flatMap(List::stream)
                  .toList());
        }
      }
    }
    Map<String, Set<Node>> codes = new HashMap<>();
    for (Node code : notations.iris()) {
      notations.objects(code, List.of(NOTATION, EXACT_MATCH)).stream()
          .filter(Node::isLiteral)
          .forEach(
              text -> codes.computeIfAbsent(Terms.text(text), unused -> new HashSet<>()).add(code));
    }
    codes.forEach(
        (text, own) -> {
          Node value = byText.get(text);
          if (value != null && own.size() == 1) {
            links.add(own.iterator().next(), EXACT_MATCH, value);
          }
        });
  }
}
