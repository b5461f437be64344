package org.quboid.denormalize;

import static org.quboid.denormalize.Addition.OBJECT;
import static org.quboid.denormalize.Addition.SUBJECT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.quboid.algebra.QueryContext;
import org.quboid.catalog.Catalog;
import org.quboid.catalog.CubeMapping;
import org.quboid.catalog.Denormalization;
import org.quboid.catalog.LevelMapping;
import org.quboid.cube.Dimension;
import org.quboid.cube.QuboidException;
import org.quboid.store.Store;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * What a pattern adds to a catalog. As in SWOD, each level's attributes are merged into the bottom
 * members or the observations. So is the member itself, since attributes need not tell it apart.
 */
final class Extension {
  private static final Var MEMBER = Var.alloc("member");

  private final Store store;
  private final Denormalization pattern;
  private final SuperProperties superProperties;
  private final Map<Node, Addition> additions = new LinkedHashMap<>();
  private final Set<Triple> ontology = new LinkedHashSet<>();
  private final List<String> notes = new ArrayList<>();

  Extension(Store store, Catalog catalog, Denormalization pattern) {
    this.store = store;
    this.pattern = pattern;
    this.superProperties = new SuperProperties(store, catalog);
    declare(
        pattern.node(),
        Denormalization.FORMAT_VERSION,
        NodeFactory.createLiteralDT(
            Integer.toString(Denormalization.VERSION), XSDDatatype.XSDinteger));
    for (CubeMapping cube : catalog.cubes()) {
      cube.storedLevels().stream()
          .filter(level -> pattern.distance(level) > 0)
          .forEach(level -> merge(cube, level));
      List<String> folded =
          cube.cube().dimensions().stream()
              .filter(cube.folds().dimensions()::contains)
              .map(Dimension::name)
              .toList();
      if (!folded.isEmpty()) {
        notes.add(
            "In the cube %s, Quboid rolls up %s in memory, so the upper levels are not merged."
                .formatted(cube.cube().name(), String.join(", ", folded)));
      }
    }
    if (additions.isEmpty()) {
      notes.add("The " + pattern + " pattern finds nothing to merge in these cubes.");
    }
  }

  Collection<Addition> additions() {
    return additions.values();
  }

  /** Returns the triples that describe the new properties. */
  Set<Triple> ontology() {
    return ontology;
  }

  List<String> notes() {
    return notes;
  }

  private void merge(CubeMapping cube, LevelMapping level) {
    boolean repeats = cube.factsRepeat() || !level.isReachedOnce();
    if (pattern == Denormalization.STAR) {
      requireResources(cube, level);
    }
    if (pattern.distance(level) > 1) {
      Node shortcut = add(cube, name(level), pattern.route(cube, level, SUBJECT, OBJECT), repeats);
      declare(shortcut, Denormalization.PATH, Denormalization.path(level));
      String iri = cube.cube().identity().iri();
      if (!iri.isEmpty()) {
        declare(shortcut, Denormalization.CUBE, NodeFactory.createURI(iri));
      }
    }
    for (Node attribute : level.attributes()) {
      Node copy =
          add(
              cube,
              name(level) + "_" + local(attribute.getURI()),
              Clause.concat(
                  pattern.route(cube, level, SUBJECT, MEMBER),
                  List.of(new Clause.Match(MEMBER, attribute, OBJECT))),
              repeats);
      declare(copy, Denormalization.COPIES, attribute);
      if (superProperties.admits(attribute)) {
        declare(copy, RDFS.Nodes.subPropertyOf, attribute);
      }
    }
  }

  private void requireResources(CubeMapping cube, LevelMapping level) {
    List<Clause> literals =
        Clause.concat(
            pattern.route(cube, level, SUBJECT, OBJECT),
            List.of(new Clause.Filter(new E_IsLiteral(new ExprVar(SUBJECT)))));
    List<Node> found = new ArrayList<>();
    store.select(
        Select.of(literals, SUBJECT).limitedTo(1),
        QueryContext.unlimited(),
        row -> found.add(row.get(SUBJECT)));
    if (!found.isEmpty()) {
      throw QuboidException.unsupported(
          "The star pattern cannot keep the answers of the cube %s: the level %s has the literal %s as a member, and RDF can say nothing of a literal. Use the full pattern."
              .formatted(cube.cube().name(), level.bottom().name(), found.get(0)));
    }
  }

  /** A property's name ends in a digest of what it means, so cubes share it only if they can. */
  private Node add(CubeMapping cube, String name, List<Clause> meaning, boolean repeats) {
    String text = Select.of(meaning, SUBJECT, OBJECT).toQuery().serialize();
    // Different blank nodes are written alike.
    String digest = DigestUtils.sha256Hex(text.contains("_:") ? text + cube.cube().name() : text);
    Node property = pattern.property(name + "-" + digest.substring(0, 10));
    additions.putIfAbsent(property, new Addition(property, meaning, repeats));
    declare(property, RDF.Nodes.type, RDF.Nodes.Property);
    declare(property, Denormalization.PATTERN, pattern.node());
    return property;
  }

  /** An observation may reach one level through several dimensions. */
  private String name(LevelMapping level) {
    return pattern == Denormalization.FULL && level.below().isPresent()
        ? local(level.bottom().iri()) + "_" + local(level.iri())
        : local(level.iri());
  }

  private static String local(String iri) {
    return iri.replaceFirst("(?s)^.*[/#:](?=.)", "").replaceAll("[^A-Za-z0-9_]", "");
  }

  private void declare(Node subject, Node property, Node object) {
    ontology.add(Triple.create(subject, property, object));
  }
}
