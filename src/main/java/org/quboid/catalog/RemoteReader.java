package org.quboid.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.cube.Attribute;
import org.quboid.cube.Labels;
import org.quboid.cube.Lazy;
import org.quboid.cube.Level;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;
import org.quboid.store.Store;

/** Follows the links of one level's members, and reads what a remote endpoint says behind them. */
final class RemoteReader {
  /** These say that two resources are one thing, so they hold both ways, and of a member itself. */
  private static final Set<Node> EQUIVALENCES = Set.of(Vocabulary.SAME_AS, Vocabulary.EXACT_MATCH);

  private final Store local;
  private final RemoteEndpoint remote;
  private final List<Level> levels;
  private final Node link;
  private final Lazy<Map<String, List<Node>>> targets = new Lazy<>(this::followLinks);

  /** Takes the level once for each hierarchy that has it. */
  RemoteReader(Store local, RemoteEndpoint remote, List<Level> levels, String link) {
    this.local = local;
    this.remote = remote;
    this.levels = levels;
    this.link = Vocabulary.iri(link);
  }

  /** Returns the values of a property for each member. All are read when the first is needed. */
  Function<Member, Labels> attribute(String property) {
    Lazy<Map<String, List<Node>>> values = new Lazy<>(() -> values(property));
    return member ->
        member.iri().isEmpty()
            ? Labels.NONE
            : new Labels(
                values.get().getOrDefault(member.iri(), List.of()).stream()
                    .map(Terms::literal)
                    .distinct()
                    .toList());
  }

  /** Reads the members that a property leads to, as the parents of the first level's members. */
  Enrichment.Parents parents(String property, Map<Attribute, Node> attributes) {
    Map<String, List<Node>> values = values(property);
    List<List<Node>> ofChildren =
        levels.get(0).members().stream()
            .map(child -> values.getOrDefault(child.iri(), List.of()))
            .toList();
    List<Node> terms = Terms.sorted(ofChildren.stream().flatMap(List::stream));
    MemberDescriber describer =
        new MemberDescriber(Level.Type.REGULAR, attributes, Optional.empty());
    Statements statements = about(terms, describer.properties());
    Map<Node, Integer> ordinals = new HashMap<>();
    terms.forEach(term -> ordinals.put(term, ordinals.size()));
    return new Enrichment.Parents(
        describer.describe(terms, ofChildren.contains(List.<Node>of()), statements, Map.of()),
        ofChildren.stream()
            .map(
                parents ->
                    parents.isEmpty()
                        ? List.of(terms.size())
                        : parents.stream().map(ordinals::get).toList())
            .toList());
  }

  private Map<String, List<Node>> values(String iri) {
    Node property = Vocabulary.iri(iri);
    Map<String, List<Node>> linked = targets.get();
    Statements statements =
        about(Terms.sorted(linked.values().stream().flatMap(List::stream)), List.of(property));
    Map<String, List<Node>> values = new HashMap<>();
    linked.forEach(
        (member, resources) ->
            values.put(
                member,
                Terms.sorted(
                    resources.stream()
                        .flatMap(resource -> statements.objects(resource, property).stream()))));
    return values;
  }

  private Statements about(List<Node> resources, List<Node> properties) {
    return remote.read(
        levels.get(0),
        probe -> {
          if (!probe.namesBlankNodes() && resources.stream().anyMatch(Node::isBlank)) {
            throw QuboidException.unsupported(
                "It gives blank nodes as members, and cannot name them from one reply to the next.");
          }
          Statements statements = new Statements();
          statements.fetchAbout(probe, resources, properties);
          return statements;
        });
  }

  /** Either side may state a link. */
  private Map<String, List<Node>> followLinks() {
    List<Node> members =
        levels.stream()
            .flatMap(level -> level.members().stream())
            .map(Member::iri)
            .filter(iri -> !iri.isEmpty())
            .distinct()
            .map(Vocabulary::iri)
            .toList();
    List<Statements> sides =
        List.of(
            links(new Probe(local), members),
            remote.read(levels.get(0), probe -> links(probe, members)));
    Map<String, List<Node>> linked = new HashMap<>();
    for (Node member : members) {
      Stream<Node> stated = sides.stream().flatMap(side -> side.objects(member, link).stream());
      Stream<Node> implied =
          EQUIVALENCES.contains(link)
              ? Stream.concat(
                  Stream.of(member),
                  sides.stream().flatMap(side -> side.subjects(link, member).stream()))
              : Stream.empty();
      linked.put(member.getURI(), Terms.sorted(Stream.concat(stated, implied).filter(Node::isURI)));
    }
    return linked;
  }

  private Statements links(Probe probe, List<Node> members) {
    Statements links = new Statements();
    links.fetchAbout(probe, members, List.of(link));
    if (EQUIVALENCES.contains(link)) {
      links.fetchLeadingTo(probe, members, List.of(link));
    }
    return links;
  }
}
