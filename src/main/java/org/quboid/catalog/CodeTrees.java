package org.quboid.catalog;

import static org.quboid.catalog.Vocabulary.BROADER;
import static org.quboid.catalog.Vocabulary.DOWNWARDS;
import static org.quboid.catalog.Vocabulary.NARROWER;
import static org.quboid.catalog.Vocabulary.PARENT_CHILD_PROPERTY;
import static org.quboid.catalog.Vocabulary.UPWARDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.quboid.cube.Identity;
import org.quboid.cube.Warning;

/** Finds the hierarchies that code lists lay over the values of one dimension. */
final class CodeTrees {
  private CodeTrees() {}

  /** Returns none if the values are just a list. */
  static List<Sketch> read(
      Probe probe,
      Statements schema,
      Identity dimension,
      List<Node> codeLists,
      List<Node> values,
      Consumer<Warning> warnings) {
    if (values.isEmpty()) {
      return List.of();
    }
    Containment containment = Containment.of(probe);
    Stream<List<Node>> others =
        Stream.concat(
                codeLists.stream().map(list -> CodeWay.of(schema, list)),
                Stream.of(containment.way()))
            .flatMap(way -> Stream.of(way.upwards(), way.downwards()));
    CodeGraph graph =
        new CodeGraph(
            probe,
            codeLists,
            Stream.concat(Stream.of(List.of(BROADER, NARROWER), UPWARDS, DOWNWARDS), others)
                .flatMap(List::stream)
                .distinct()
                .toList(),
            values);
    CodeLevels levels = new CodeLevels(probe, graph, values);
    CodeSketcher sketcher = CodeSketcher.of(dimension, graph, values, warnings);
    List<Node> own =
        codeLists.stream()
            .filter(list -> !schema.objects(list, PARENT_CHILD_PROPERTY).isEmpty())
            .toList();
    return (own.isEmpty()
            ? new SkosTrees(schema, codeLists, levels, containment, sketcher).read()
            : ofOwnProperties(schema, own, sketcher))
        .stream()
            .filter(
                sketch ->
                    !sketch.isFlat()
                        || !sketcher.joins().isEmpty()
                        || !sketch.tree().captions().isEmpty())
            .toList();
  }

  private static List<Sketch> ofOwnProperties(
      Statements schema, List<Node> lists, CodeSketcher sketcher) {
    List<Sketch> sketches = new ArrayList<>();
    Names.distinct(lists)
        .forEach(
            (list, name) -> {
              CodeWay way = CodeWay.of(schema, list);
              sketches.add(
                  sketcher.undeclared(
                      sketcher.ancestry(
                          way.climb(sketcher.graph(), sketcher.members()), way.roots()),
                      lists.size() > 1
                          ? Optional.of(schema.identity(list, name))
                          : Optional.empty(),
                      lists.size() > 1 ? name : "Level"));
            });
    return sketches;
  }
}
