package org.quboid.catalog;

import static org.quboid.catalog.Facts.OBSERVATION;
import static org.quboid.catalog.Finding.shown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;

/** Tells why observations are in no cube, and which structure they may be meant for. */
final class Gaps {
  private static final int MOST_DATA_SETS = 20;
  private static final int MOST_LINES = 10_000;
  private static final Var NAMED = Var.alloc("dataSet");

  private final Probe probe;
  private final Schema schema;
  private final Memberships memberships;
  private final Twins twins;

  /** Carries the whole diagnosis behind an error, whose message has the short form. */
  static final class NoCube extends RuntimeException {
    private final transient List<Finding> findings;

    NoCube(List<Finding> findings) {
      super("There is no cube.", null, false, false);
      this.findings = findings;
    }

    List<Finding> findings() {
      return findings;
    }
  }

  Gaps(Probe probe, Schema schema, Memberships memberships) {
    this.probe = probe;
    this.schema = schema;
    this.memberships = memberships;
    this.twins = new Twins(probe, schema);
  }

  /** Adds the gaps to the error that there is no cube. */
  QuboidException explain(QuboidException error, List<Warning> warnings) {
    List<Finding> gaps = findInTime();
    List<Finding> all =
        new ArrayList<>(
            List.of(Finding.of("no-cube", error.reason()).withEffect("Nothing can be queried.")));
    all.addAll(gaps);
    warnings.forEach(warning -> all.add(Finding.of(warning.code(), warning.message())));
    return new QuboidException(
        error.kind(),
        error.reason()
            + warnings.stream()
                .filter(warning -> warning.code().equals("empty-file"))
                .limit(1)
                .map(warning -> " " + warning.message())
                .collect(Collectors.joining())
            + brief(gaps),
        null,
        new NoCube(all));
  }

  /** Returns the short form, if observations are in no cube while every data set is empty. */
  Optional<Warning> disconnection() {
    return schema.dataSets().isEmpty()
            || schema.dataSets().stream()
                .anyMatch(dataSet -> probe.finds(observationsOf(dataSet), OBSERVATION))
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "disconnected",
                "The sources do not connect, so every data set is empty." + brief(findInTime())));
  }

  List<Finding> find() {
    List<Finding> gaps = new ArrayList<>();
    List<Clause> unattached = Strays.unattached(memberships);
    if (!memberships.adopts() && probe.finds(unattached, OBSERVATION)) {
      gaps.add(withoutDataSet(unattached));
    }
    List<Node> lost =
        probe.values(memberships.link().between(OBSERVATION, NAMED), NAMED).stream()
            .filter(dataSet -> schema.structures(dataSet).isEmpty())
            .filter(this::canName)
            .toList();
    if (!lost.isEmpty()) {
      gaps.add(withoutStructure(lost));
    }
    schema.dataSets().stream()
        .filter(this::canName)
        .forEach(
            dataSet -> twins.matchProperties(observationsOf(dataSet), schema.structures(dataSet)));
    gaps.addAll(twins.findings());
    return gaps;
  }

  private Finding withoutDataSet(List<Clause> observations) {
    Finding gap = lost("no-data-set", observations, " with no qb:dataSet.");
    Optional<Node> structure = twins.structureFor(observations);
    if (structure.isEmpty()) {
      return gap.advising(
          "No structure fits them. Give the file with their schema as a source too.");
    }
    List<Node> dataSets =
        schema.statements().subjects(Vocabulary.STRUCTURE, structure.get()).stream()
            .filter(Node::isURI)
            .toList();
    Node dataSet =
        dataSets.isEmpty() ? Vocabulary.iri(structure.get().getURI() + "Data") : dataSets.get(0);
    List<String> lines = new ArrayList<>();
    if (dataSets.isEmpty()) {
      lines.add(Finding.line(dataSet, Vocabulary.STRUCTURE, structure.get()));
    }
    // The only data set takes them unasked, if they have one of its measures.
    if (!schema.dataSets().isEmpty() || !twins.hasMeasureOf(observations, structure.get())) {
      probe.sample(observations, OBSERVATION, MOST_LINES).stream()
          .filter(Node::isURI)
          .forEach(
              observation -> lines.add(Finding.line(observation, Vocabulary.DATA_SET, dataSet)));
    }
    return gap.advising(
            "They fit the structure "
                + shown(structure.get())
                + ". Put them in a data set that has it.")
        .overlaid(lines);
  }

  private Finding withoutStructure(List<Node> dataSets) {
    Node first = dataSets.get(0);
    List<String> lines = new ArrayList<>();
    dataSets.stream()
        .filter(Node::isURI)
        .limit(MOST_DATA_SETS)
        .forEach(
            dataSet ->
                twins
                    .structureFor(observationsOf(dataSet))
                    .ifPresent(
                        structure ->
                            lines.add(Finding.line(dataSet, Vocabulary.STRUCTURE, structure))));
    List<Node> named = schema.statements().objects(first, Vocabulary.STRUCTURE);
    long count =
        dataSets.stream()
            .mapToLong(dataSet -> probe.tally(observationsOf(dataSet), OBSERVATION).distinct())
            .sum();
    return Finding.of(
            "no-structure",
            "In no cube: "
                + Facts.counted(count, "observation")
                + " of "
                + (dataSets.size() > 1
                    ? Facts.counted(dataSets.size(), "data set") + " such as "
                    : "the data set ")
                + shown(first)
                + (named.isEmpty()
                    ? ", which has no qb:structure."
                    : ", whose structure " + shown(named.get(0)) + " has no components."))
        .counting(count, shown(first))
        .withEffect("They are in no total.")
        .advising(
            lines.isEmpty()
                ? "No structure fits them. Give the file with their schema as a source too."
                : "Give the data set the structure that fits its observations.")
        .overlaid(lines);
  }

  private Finding lost(String code, List<Clause> observations, String reason) {
    long count = probe.tally(observations, OBSERVATION).distinct();
    return Finding.of(code, "In no cube: " + Facts.counted(count, "observation") + reason)
        .counting(count, shown(probe.sample(observations, OBSERVATION, 1).get(0)))
        .withEffect("They are in no total.");
  }

  private List<Clause> observationsOf(Node dataSet) {
    return memberships.of(List.of(dataSet)).on(OBSERVATION);
  }

  private boolean canName(Node dataSet) {
    return !dataSet.isBlank() || probe.namesBlankNodes();
  }

  /** A slow search must not hide the error or the warning that it was to explain. */
  private List<Finding> findInTime() {
    try {
      return find();
    } catch (QuboidException failure) {
      if (failure.kind() != QuboidException.Kind.TIMEOUT) {
        throw failure;
      }
      return List.of();
    }
  }

  private static String brief(List<Finding> gaps) {
    return gaps.isEmpty()
        ? ""
        : gaps.stream()
            .map(Finding::message)
            .collect(Collectors.joining(" ", " ", " \"quboid check\" tells how to mend that."));
  }
}
