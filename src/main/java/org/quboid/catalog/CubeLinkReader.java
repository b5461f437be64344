package org.quboid.catalog;

import static org.quboid.catalog.CubeLinkShapes.CUBE;
import static org.quboid.catalog.CubeLinkShapes.OBSERVATION_SET;
import static org.quboid.catalog.Facts.OBSERVATION;
import static org.quboid.catalog.Facts.VALUE;
import static org.quboid.catalog.Vocabulary.TYPE;
import static org.quboid.catalog.Vocabulary.iri;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.quboid.cube.Dimension;
import org.quboid.cube.Identity;
import org.quboid.cube.Measure;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** Reads a cube of the cube.link vocabulary. */
final class CubeLinkReader {
  private static final Node KEY = iri(CUBE + "KeyDimension");
  private static final Node MEASURE = iri(CUBE + "MeasureDimension");
  private static final Node TIME = iri("http://www.w3.org/2006/time#GeneralDateTimeDescription");
  private static final Link TO_SET = new Link.Inverse(iri(CUBE + "observation"));
  private static final List<Node> HOUSEKEEPING = List.of(TYPE, iri(CUBE + "observedBy"));
  private static final List<Node> UNDEFINED =
      List.of(
          iri(CUBE + "Undefined"),
          NodeFactory.createLiteralDT(
              "", TypeMapper.getInstance().getSafeTypeByName(CUBE + "Undefined")));
  private static final int SAMPLE_SIZE = 200;

  private final Probe probe;
  private final Statements said;
  private final Guard facts;
  private final List<Warning> warnings = new ArrayList<>();
  private final Map<Node, Link> links = new HashMap<>();

  /** The properties of the observations, each with the shapes that describe it. */
  private final Map<Node, List<Node>> shapes = new TreeMap<>(Comparator.comparing(Terms::text));

  /** Returns the cubes that are not among some that another reader found. */
  static List<Outline> read(Probe probe, List<Outline> others) {
    Statements said = CubeLinkShapes.read(probe);
    List<Node> cubes =
        said.subjects(OBSERVATION_SET).stream()
            .filter(cube -> others.stream().noneMatch(other -> cube.hasURI(other.identity().iri())))
            .toList();
    return Names.distinct(
            cubes, others.stream().map(other -> other.identity().name()).toArray(String[]::new))
        .entrySet()
        .stream()
        .map(
            cube ->
                new CubeLinkReader(probe, said, cube.getKey())
                    .outline(said.identity(cube.getKey(), cube.getValue())))
        .toList();
  }

  private CubeLinkReader(Probe probe, Statements said, Node cube) {
    this.probe = probe;
    this.said = said;
    List<Node> sets = said.objects(cube, OBSERVATION_SET);
    this.facts =
        sets.stream().allMatch(Node::isURI)
            ? new Guard.Reaches(TO_SET, sets)
            : new Guard.Reaches(
                new Link.Path(TO_SET, new Link.Inverse(OBSERVATION_SET)), List.of(cube));
    for (Node constraint : said.objects(cube, CubeLinkShapes.CONSTRAINT)) {
      for (Node shape : said.objects(constraint, CubeLinkShapes.PROPERTY)) {
        said.objects(shape, CubeLinkShapes.PATH).stream()
            .filter(Node::isURI)
            .forEach(
                property ->
                    shapes.computeIfAbsent(property, unused -> new ArrayList<>()).add(shape));
      }
    }
    if (shapes.isEmpty()) {
      Var property = Statements.PROPERTY;
      probe
          .values(
              Clause.concat(
                  facts.on(OBSERVATION), List.of(new Clause.Match(OBSERVATION, property, VALUE))),
              property)
          .forEach(used -> shapes.put(used, List.of()));
    }
  }

  private Outline outline(Identity identity) {
    Set<Node> measures = those(property -> of(property, List.of(TYPE)).contains(MEASURE));
    Set<Node> keys =
        those(
            property -> !measures.contains(property) && of(property, List.of(TYPE)).contains(KEY));
    Set<Node> others =
        those(
            property ->
                !measures.contains(property)
                    && !keys.contains(property)
                    && !HOUSEKEEPING.contains(property));
    inferRoles(measures, keys, others);
    Units units =
        new Units(
            probe,
            said,
            facts,
            this::link,
            sorted(measures, Measure.OBSERVATIONS).stream().map(this::quantity).toList(),
            warnings::add);
    measures.forEach(
        measure ->
            of(measure, CubeLinkShapes.UNITS).stream()
                .findFirst()
                .ifPresent(unit -> units.declare(measure, unit)));
    keys.addAll(units.inspect(keys, others));
    completeKeys(keys, others);
    return new Outline(
        identity,
        facts,
        new Guard.Has(TYPE, iri(CUBE + "Observation")),
        sorted(keys, Dimension.MEASURES).stream().map(this::dimension).toList(),
        units.quantities(),
        sorted(others).stream().map(this::quantity).toList(),
        warnings.stream().distinct().toList());
  }

  /** Roles are optional. One that no property has is given to those that fit it. */
  private void inferRoles(Set<Node> measures, Set<Node> keys, Set<Node> others) {
    int before = others.size();
    if (measures.isEmpty()) {
      others.stream().filter(this::holdsAmounts).forEach(measures::add);
      others.removeAll(measures);
    }
    if (keys.isEmpty()) {
      others.stream()
          .filter(property -> of(property, List.of(CubeLinkShapes.RELATION)).isEmpty())
          .forEach(keys::add);
      others.removeAll(keys);
    }
    if (others.size() < before) {
      warnings.add(
          new Warning(
              "inferred-roles",
              "The cube does not declare both cube:KeyDimension and cube:MeasureDimension. Numbers are taken as measures, and time and the rest as dimensions."));
    }
  }

  /**
   * Publishers mark only some dimensions as keys. Another that tells observations apart is one too.
   */
  private void completeKeys(Set<Node> keys, Set<Node> others) {
    List<Node> candidates =
        others.stream()
            .filter(
                property ->
                    !keys.contains(property)
                        && of(property, List.of(CubeLinkShapes.RELATION)).isEmpty())
            .toList();
    if (candidates.isEmpty()) {
      return;
    }
    long observations = probe.tally(facts.on(OBSERVATION), OBSERVATION).distinct();
    long cells = cells(keys.stream());
    for (Node property : candidates) {
      long finer =
          cells < observations && !holdsAmounts(property)
              ? cells(Stream.concat(keys.stream(), Stream.of(property)))
              : cells;
      if (finer > cells) {
        cells = finer;
        keys.add(property);
        others.remove(property);
        warnings.add(
            new Warning(
                "inferred-roles",
                Names.local(property)
                    + " is no cube:KeyDimension, but tells observations apart. It is taken as a dimension."));
      }
    }
  }

  private long cells(Stream<Node> properties) {
    List<Clause> pattern = new ArrayList<>(facts.on(OBSERVATION));
    List<Var> columns = new ArrayList<>();
    properties.forEach(
        property -> {
          Var column = Var.alloc("key" + columns.size());
          columns.add(column);
          pattern.add(new Clause.Maybe(link(property).between(OBSERVATION, column)));
        });
    return columns.isEmpty()
        ? 1
        : probe.count(List.of(new Clause.Nested(Select.of(pattern, columns).withoutRepeats())));
  }

  private boolean holdsAmounts(Node property) {
    List<Node> sample = probe.sample(values(property), VALUE, SAMPLE_SIZE);
    return !sample.isEmpty()
        && sample.stream().allMatch(value -> Terms.number(value) != null)
        && !isTemporal(property)
        && !Periods.soundsLikeTime(identity(Map.entry(property, Names.local(property))));
  }

  private boolean isTemporal(Node property) {
    return of(property, List.of(CubeLinkShapes.DATA_KIND)).stream()
        .anyMatch(kind -> said.objects(kind, TYPE).contains(TIME));
  }

  private Outline.Axis dimension(Map.Entry<Node, String> named) {
    Node property = named.getKey();
    Identity identity = identity(named);
    List<Node> values = probe.values(values(property), VALUE);
    List<Sketch> sketches =
        new CubeLinkTrees(probe, said, identity, values, warnings::add)
            .read(of(property, CubeLinkShapes.HIERARCHIES));
    if (sketches.isEmpty()) {
      sketches = CodeTrees.read(probe, said, identity, List.of(), values, warnings::add);
    }
    return new Outline.Axis(
        identity,
        PlainDimensions.of(probe, identity, link(property), values, sketches).hierarchies(),
        isTemporal(property));
  }

  private Outline.Quantity quantity(Map.Entry<Node, String> named) {
    Identity identity = identity(named);
    return new Outline.Quantity(
        identity,
        link(named.getKey()),
        Quantities.aggregators(of(named.getKey(), Vocabulary.AGGREGATES), identity, warnings::add));
  }

  /** A shape's labels come before the property's, which other cubes may share. */
  private Identity identity(Map.Entry<Node, String> named) {
    Identity own =
        Stream.concat(
                shapes.getOrDefault(named.getKey(), List.of()).stream(), Stream.of(named.getKey()))
            .map(subject -> said.identity(subject, named.getValue()))
            .filter(found -> !found.labels().isEmpty())
            .findFirst()
            .orElse(Identity.named(named.getValue()));
    return new Identity(own.name(), named.getKey().getURI(), own.labels(), own.descriptions());
  }

  private List<Map.Entry<Node, String>> sorted(Set<Node> properties, String... reserved) {
    Map<Node, Rank> ranks = new HashMap<>();
    properties.forEach(
        property ->
            ranks.put(
                property,
                new Rank(
                    shapes.getOrDefault(property, List.of()).stream()
                        .flatMap(
                            shape -> said.number(shape, List.of(CubeLinkShapes.ORDER)).stream())
                        .findFirst())));
    return Rank.sort(Names.distinct(properties, reserved), ranks);
  }

  private Link link(Node property) {
    return links.computeIfAbsent(
        property,
        unused -> {
          Link direct = new Link.Property(property);
          List<Node> missing =
              UNDEFINED.stream()
                  .filter(value -> probe.finds(direct.between(OBSERVATION, value), OBSERVATION))
                  .toList();
          return missing.isEmpty() ? direct : new Link.Except(direct, missing);
        });
  }

  private List<Clause> values(Node property) {
    return Clause.concat(facts.on(OBSERVATION), link(property).between(OBSERVATION, VALUE));
  }

  /** Returns what the shapes of a property say. */
  private List<Node> of(Node property, List<Node> asked) {
    return Terms.sorted(
        shapes.getOrDefault(property, List.of()).stream()
            .flatMap(shape -> said.objects(shape, asked).stream()));
  }

  private Set<Node> those(Predicate<Node> test) {
    return shapes.keySet().stream()
        .filter(test)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
