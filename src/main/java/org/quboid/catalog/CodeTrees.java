package org.quboid.catalog;

import static java.util.Objects.requireNonNull;
import static org.quboid.catalog.Vocabulary.BROADER;
import static org.quboid.catalog.Vocabulary.DOWNWARDS;
import static org.quboid.catalog.Vocabulary.NARROWER;
import static org.quboid.catalog.Vocabulary.PARENT_CHILD_PROPERTY;
import static org.quboid.catalog.Vocabulary.UPWARDS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.config.TotalSettings;
import org.quboid.cube.Identity;
import org.quboid.cube.Warning;

/** Finds the hierarchies that code lists lay over the values of one dimension. */
final class CodeTrees {
  private final Statements schema;
  private final Identity dimension;
  private final List<Node> codeLists;
  private final Consumer<Warning> warnings;
  private final CodeGraph graph;
  private final CodeLevels levels;
  private final List<Node> members;
  private final Map<Node, Node> joins = new HashMap<>();

  /** Returns none if the values are just a list. */
  static List<Sketch> read(
      Probe probe,
      Statements schema,
      Identity dimension,
      List<Node> codeLists,
      List<Node> values,
      Consumer<Warning> warnings) {
    return values.isEmpty()
        ? List.of()
        : new CodeTrees(probe, schema, dimension, codeLists, values, warnings).sketches();
  }

  private CodeTrees(
      Probe probe,
      Statements schema,
      Identity dimension,
      List<Node> codeLists,
      List<Node> values,
      Consumer<Warning> warnings) {
    this.schema = schema;
    this.dimension = dimension;
    this.codeLists = codeLists;
    this.warnings = warnings;
    Stream<List<Node>> own =
        codeLists.stream()
            .map(list -> CodeWay.of(schema, list))
            .flatMap(way -> Stream.of(way.upwards(), way.downwards()));
    this.graph =
        new CodeGraph(
            probe,
            codeLists,
            Stream.concat(Stream.of(List.of(BROADER, NARROWER), UPWARDS, DOWNWARDS), own)
                .flatMap(List::stream)
                .distinct()
                .toList(),
            values);
    this.levels = new CodeLevels(probe, graph, values);
    this.members = Terms.sorted(values.stream().map(graph::memberOf));
    for (Node value : values) {
      if (!graph.memberOf(value).equals(value)) {
        joins.put(value, graph.memberOf(value));
      }
    }
    if (members.size() < values.size()) {
      Set<Node> used = Set.copyOf(values);
      warnings.accept(
          new Warning(
              "joined-members",
              "In "
                  + dimension.name()
                  + ", "
                  + Facts.counted(values.size(), "value")
                  + " make "
                  + Facts.counted(members.size(), "member")
                  + ", since some mean the same, such as "
                  + LevelProfiler.shown(
                      values.stream()
                          .filter(
                              value ->
                                  joins.containsKey(value)
                                      && graph.sameAs(value).stream().filter(used::contains).count()
                                          > 1)
                          .findFirst()
                          .orElse(values.get(0)))
                  + "."));
    }
  }

  private List<Sketch> sketches() {
    List<Sketch> sketches = new ArrayList<>();
    List<Node> own =
        codeLists.stream()
            .filter(list -> !schema.objects(list, PARENT_CHILD_PROPERTY).isEmpty())
            .toList();
    Names.distinct(own)
        .forEach(
            (list, name) -> {
              CodeWay way = CodeWay.of(schema, list);
              Identity identity = schema.identity(list, name);
              sketches.add(
                  undeclared(
                      ancestry(way.climb(graph, members), way.roots()),
                      own.size() > 1 ? Optional.of(identity) : Optional.empty(),
                      own.size() > 1 ? name : "Level"));
            });
    if (own.isEmpty()) {
      sketches.addAll(ofSkos());
    }
    return sketches.stream()
        .filter(
            sketch -> !sketch.isFlat() || !joins.isEmpty() || !sketch.tree().captions().isEmpty())
        .toList();
  }

  private List<Sketch> ofSkos() {
    List<Node> upwards = new ArrayList<>(UPWARDS);
    List<Node> downwards = new ArrayList<>(DOWNWARDS);
    CodeDirection direction = new CodeDirection(graph, levels, members);
    for (Node property : List.of(BROADER, NARROWER)) {
      (direction.leadsUp(property) ? upwards : downwards).add(property);
    }
    if (upwards.contains(NARROWER)) {
      warnings.accept(
          new Warning(
              "backwards-skos",
              "In "
                  + dimension.name()
                  + ", skos:narrower leads from children to their parents. It is read so."));
    }
    Map<Node, List<Node>> links = new CodeWay(upwards, downwards, List.of()).climb(graph, members);
    levels.visit(links.keySet());
    Map<Optional<Node>, List<Node>> groups = levels.bySchemes(links.keySet(), codeLists);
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
                  .map(
                      list ->
                          (codeLists.contains(list)
                              ? schema.identity(list, requireNonNull(schemes.get(list)))
                              : levels.identity(list, requireNonNull(schemes.get(list)))));
          Ancestry ancestry =
              ancestry(
                  CodeWay.within(
                      members,
                      links,
                      code ->
                          levels.of(code).isEmpty()
                              ? groups.size() == 1
                              : !Collections.disjoint(levels.of(code), own)),
                  List.of());
          String stem = groups.size() > 1 ? identity.map(Identity::name).orElse("Level") : "Level";
          sketches.add(
              new DeclaredLevels(levels, own, ancestry, Set.copyOf(members))
                  .tiers()
                  .map(
                      tiers ->
                          sketch(
                              identity,
                              ancestry,
                              tiers.members(),
                              tier ->
                                  tiers
                                      .level(tier)
                                      .map(
                                          level ->
                                              levels.identity(
                                                  level, requireNonNull(names.get(level)))),
                              stem,
                              tiers
                                  .all()
                                  .map(
                                      level ->
                                          levels.identity(
                                              level, requireNonNull(names.get(level))))))
                  .orElseGet(
                      () -> {
                        warnings.accept(
                            new Warning(
                                "ignored-levels",
                                "In "
                                    + dimension.name()
                                    + ", some codes have a parent on their own level or below it. The declared levels are ignored, and the parents are followed."));
                        return undeclared(ancestry, identity, stem);
                      }));
        });
    return groups.isEmpty()
        ? List.of(undeclared(ancestry(links, List.of()), Optional.empty(), "Level"))
        : sketches;
  }

  private Ancestry ancestry(Map<Node, List<Node>> links, List<Node> roots) {
    return Ancestry.reported(
        links, code -> roots.contains(code) || graph.isTop(code), dimension.name(), warnings);
  }

  private Sketch undeclared(Ancestry ancestry, Optional<Identity> identity, String stem) {
    Map<Node, Integer> tiers = ancestry.tiers(Map.of());
    if (Collections.max(tiers.values()) >= Tree.MOST_LEVELS) {
      warnings.accept(
          new Warning(
              "too-deep",
              "The codes of "
                  + dimension.name()
                  + " lie more than "
                  + Tree.MOST_LEVELS
                  + " levels deep. They are offered as a list, and any totals among them are added to their details."));
      return undeclared(
          ancestry(CodeWay.within(members, Map.of(), code -> false), List.of()), identity, stem);
    }
    return sketch(identity, ancestry, tiers, tier -> Optional.empty(), stem, Optional.empty());
  }

  private Sketch sketch(
      Optional<Identity> identity,
      Ancestry ancestry,
      Map<Node, Integer> tiers,
      IntFunction<Optional<Identity>> declared,
      String stem,
      Optional<Identity> allLevel) {
    int depth = Collections.max(tiers.values()) + 1;
    Map<Node, List<Node>> parents = new HashMap<>();
    tiers
        .keySet()
        .forEach(
            member ->
                parents.put(
                    member,
                    ancestry.parentsOf(member).stream().filter(tiers::containsKey).toList()));
    return new Sketch(
        identity,
        dimension,
        new Tree(
            depth,
            tiers,
            parents,
            joins,
            graph.captions(tiers.keySet()),
            TotalSettings.Rule.PUBLISHED),
        IntStream.range(0, depth)
            .mapToObj(tier -> declared.apply(tier).orElse(Identity.named(stem + " " + (tier + 1))))
            .toList(),
        declared.apply(depth - 1).isPresent(),
        allLevel);
  }
}
