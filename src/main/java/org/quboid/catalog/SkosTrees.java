package org.quboid.catalog;

import static java.util.Objects.requireNonNull;
import static org.quboid.catalog.Vocabulary.BROADER;
import static org.quboid.catalog.Vocabulary.DOWNWARDS;
import static org.quboid.catalog.Vocabulary.NARROWER;
import static org.quboid.catalog.Vocabulary.UPWARDS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.quboid.cube.Identity;

/** Finds the trees of SKOS and XKOS: one for each scheme that has levels, or else one for all. */
record SkosTrees(
    Statements schema,
    List<Node> codeLists,
    CodeLevels levels,
    Containment containment,
    CodeSketcher sketcher) {
  List<Sketch> read() {
    Map<Node, List<Node>> links = parents();
    levels.visit(links.keySet());
    Map<Optional<Node>, List<Node>> groups = levels.bySchemes(links.keySet(), codeLists);
    if (groups.isEmpty()) {
      return List.of(
          sketcher.undeclared(sketcher.ancestry(links, List.of()), Optional.empty(), "Level"));
    }
    Map<Node, String> schemes =
        Names.distinct(groups.keySet().stream().flatMap(Optional::stream).toList());
    Map<Node, String> names =
        Names.distinct(Terms.sorted(groups.values().stream().flatMap(List::stream)), "(All)");
    List<Sketch> sketches = new ArrayList<>();
    groups.forEach(
        (scheme, own) -> {
          Optional<Identity> identity =
              scheme
                  .filter(Node::isURI)
                  .map(list -> identity(list, requireNonNull(schemes.get(list))));
          Map<Node, List<Node>> within =
              CodeWay.within(
                  sketcher.members(),
                  links,
                  code ->
                      levels.of(code).isEmpty()
                          ? groups.size() == 1
                          : !Collections.disjoint(levels.of(code), own));
          sketches.add(
              declared(
                  identity,
                  own,
                  sketcher.ancestry(within, List.of()),
                  level -> levels.identity(level, requireNonNull(names.get(level))),
                  groups.size() > 1 ? identity.map(Identity::name).orElse("Level") : "Level"));
        });
    return sketches;
  }

  private Map<Node, List<Node>> parents() {
    List<Node> upwards = new ArrayList<>(UPWARDS);
    List<Node> downwards = new ArrayList<>(DOWNWARDS);
    CodeDirection direction = new CodeDirection(sketcher.graph(), levels, sketcher.members());
    for (Node property : List.of(BROADER, NARROWER)) {
      (direction.leadsUp(property) ? upwards : downwards).add(property);
    }
    if (upwards.contains(NARROWER)) {
      sketcher.warn(
          "backwards-skos", "skos:narrower leads from children to their parents. It is read so.");
    }
    Map<Node, List<Node>> links =
        new CodeWay(upwards, downwards, List.of()).climb(sketcher.graph(), sketcher.members());
    return links.values().stream().allMatch(List::isEmpty)
        ? containment.parents(sketcher.graph(), sketcher.members()).orElse(links)
        : links;
  }

  private Identity identity(Node scheme, String name) {
    return codeLists.contains(scheme)
        ? schema.identity(scheme, name)
        : levels.identity(scheme, name);
  }

  private Sketch declared(
      Optional<Identity> identity,
      List<Node> own,
      Ancestry ancestry,
      Function<Node, Identity> naming,
      String stem) {
    return new DeclaredLevels(levels, own, ancestry, Set.copyOf(sketcher.members()))
        .tiers()
        .map(
            tiers ->
                sketcher.sketch(
                    identity,
                    ancestry,
                    tiers.members(),
                    tier -> tiers.level(tier).map(naming),
                    stem,
                    tiers.all().map(naming)))
        .orElseGet(
            () -> {
              sketcher.warn(
                  "ignored-levels",
                  "some codes have a parent on their own level or below it. The declared levels are ignored, and the parents are followed.");
              return sketcher.undeclared(ancestry, identity, stem);
            });
  }
}
