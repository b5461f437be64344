package org.quboid.catalog;

import static org.quboid.catalog.Finding.shown;
import static org.quboid.catalog.Statements.OBJECT;
import static org.quboid.catalog.Statements.PROPERTY;
import static org.quboid.catalog.Statements.SUBJECT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.ExprVar;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

/** Finds terms that would meet if they were in one namespace. */
record Namespaces(Probe probe, Schema schema) {
  private static final int SAMPLE_SIZE = 10_000;
  private static final String AGREE =
      "Make the prefixes of the files agree, or give a file with relative IRIs its \"base\".";
  private static final List<Node> TERMS =
      List.of(
          Vocabulary.DATA_SET,
          Vocabulary.STRUCTURE,
          Vocabulary.COMPONENT,
          Vocabulary.DIMENSION,
          Vocabulary.MEASURE,
          Vocabulary.LEVEL,
          Vocabulary.MEMBER_OF);

  /** Finds the vocabulary's properties under a prefix that is bound wrongly. */
  List<Finding> ofVocabulary() {
    List<Node> used = new ArrayList<>();
    Clause any = new Clause.Match(SUBJECT, PROPERTY, OBJECT);
    for (Clause listing : probe.listings(OBJECT, qb4olapLevels())) {
      used.addAll(probe.values(List.of(listing, any), PROPERTY));
    }
    if (schema.dataSets().isEmpty()) {
      probe
          .values(
              List.of(new Clause.Nested(Select.of(List.of(any), PROPERTY).limitedTo(SAMPLE_SIZE))),
              PROPERTY)
          .stream()
          .filter(
              property ->
                  Terms.text(property).matches("(?i).*(cube|qb|olap).*")
                      && !Terms.text(property).startsWith("http://purl.org/olap#"))
          .forEach(used::add);
    }
    return twins(Terms.sorted(used.stream()), TERMS).entrySet().stream()
        .flatMap(pair -> misbound(pair.getKey(), pair.getValue()).stream())
        .toList();
  }

  private Optional<Finding> misbound(Node wrong, Node right) {
    // No other term of the vocabulary is read through axioms.
    boolean byAxiom = right.equals(Vocabulary.MEMBER_OF);
    if (byAxiom && new Axioms(probe).ways(right).contains(new Link.Property(wrong))) {
      return Optional.empty();
    }
    List<Binding> rows =
        probe.rows(
            Select.of(
                    List.of(
                        new Clause.Match(SUBJECT, wrong, OBJECT),
                        Violations.unless(SUBJECT, right, OBJECT)),
                    SUBJECT,
                    OBJECT)
                .withoutRepeats());
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    List<String> lines =
        byAxiom
            ? List.of(Finding.line(wrong, Vocabulary.SUB_PROPERTY_OF, right))
            : rows.stream().anyMatch(row -> row.get(SUBJECT).isBlank() || row.get(OBJECT).isBlank())
                ? List.of()
                : rows.stream()
                    .map(row -> Finding.line(row.get(SUBJECT), right, row.get(OBJECT)))
                    .sorted()
                    .toList();
    return Optional.of(
        Finding.of(
                "other-vocabulary",
                "In "
                    + Facts.counted(rows.size(), "triple")
                    + ", "
                    + shown(wrong)
                    + " stands where "
                    + shown(right)
                    + " is meant.")
            .counting(rows.size(), shown(rows.get(0).get(SUBJECT)))
            .withEffect(
                byAxiom
                    ? "No level has declared members, so a parent on one level is taken for one on another."
                    : "These triples are not read.")
            .advising(
                "Bind the prefix to <"
                    + namespace(right)
                    + "> in the files"
                    + (lines.isEmpty() ? "." : ", or say in an overlay what is meant."))
            .overlaid(lines));
  }

  /** Finds the values of some observations that a code list has under other IRIs. */
  Optional<Finding> ofMembers(List<List<Clause>> strays) {
    List<Node> values =
        Terms.sorted(
            strays.stream()
                .flatMap(
                    observations ->
                        probe
                            .sample(
                                Clause.concat(
                                    observations,
                                    List.of(
                                        new Clause.Match(Facts.OBSERVATION, PROPERTY, OBJECT),
                                        new Clause.Filter(
                                            Expressions.not(
                                                new E_IsLiteral(new ExprVar(OBJECT)))))),
                                OBJECT,
                                SAMPLE_SIZE)
                            .stream()));
    List<Node> placing =
        List.of(
            Vocabulary.MEMBER,
            Vocabulary.MEMBER_OF,
            Vocabulary.BROADER,
            Vocabulary.NARROWER,
            Vocabulary.IN_SCHEME);
    Map<Node, Node> pairs =
        twins(values, probe.sample(Statements.with(placing), SUBJECT, 10 * SAMPLE_SIZE));
    Statements said = new Statements();
    said.fetchAbout(
        probe,
        pairs.keySet(),
        Stream.concat(placing.stream(), Stream.of(Vocabulary.SAME_AS)).toList());
    said.iris().forEach(pairs::remove);
    return finding(
            "other-members",
            pairs,
            "Observations name %s in <%s>, while the code lists have them in <%s>.",
            "member")
        .map(
            found ->
                found
                    .withEffect("They have no parents and no labels.")
                    .advising(AGREE + " Or say that they are the same.")
                    .overlaid(
                        pairs.entrySet().stream()
                            .map(
                                pair ->
                                    Finding.line(
                                        pair.getKey(), Vocabulary.SAME_AS, pair.getValue()))
                            .toList()));
  }

  /** Finds the levels that members name, and that the schema has under other IRIs. */
  Optional<Finding> ofLevels() {
    List<Node> declared =
        Terms.sorted(
            Stream.concat(
                qb4olapLevels().stream(),
                probe.sample(Statements.with(Vocabulary.DEPTHS), SUBJECT, SAMPLE_SIZE).stream()));
    List<Node> named =
        probe.sample(
            Statements.with(List.of(Vocabulary.MEMBER, Vocabulary.MEMBER_OF)), OBJECT, SAMPLE_SIZE);
    return finding(
            "other-levels",
            twins(named, declared),
            "Members name %s in <%s>, while the schema has them in <%s>.",
            "level")
        .map(found -> found.withEffect("The schema's levels have no members.").advising(AGREE));
  }

  private List<Node> qb4olapLevels() {
    Statements said = schema.statements();
    return Terms.sorted(
        Stream.of(Vocabulary.LEVEL, Vocabulary.HAS_LEVEL)
            .flatMap(
                property ->
                    said.subjects(property).stream()
                        .flatMap(subject -> said.objects(subject, property).stream())));
  }

  private static Optional<Finding> finding(
      String code, Map<Node, Node> pairs, String template, String noun) {
    return pairs.entrySet().stream()
        .findFirst()
        .map(
            first ->
                Finding.of(
                        code,
                        template.formatted(
                            Facts.counted(pairs.size(), noun),
                            namespace(first.getKey()),
                            namespace(first.getValue())))
                    .counting(pairs.size(), shown(first.getKey())));
  }

  /** Pairs each IRI that is not among the known ones with the only one of its local name. */
  private static Map<Node, Node> twins(List<Node> terms, List<Node> known) {
    Map<String, List<Node>> byName =
        known.stream().filter(Node::isURI).collect(Collectors.groupingBy(Names::local));
    Map<Node, Node> pairs = new LinkedHashMap<>();
    for (Node term : terms) {
      List<Node> alike = byName.getOrDefault(Names.local(term), List.of());
      if (term.isURI() && alike.size() == 1 && !alike.contains(term)) {
        pairs.put(term, alike.get(0));
      }
    }
    return pairs;
  }

  private static String namespace(Node term) {
    return term.getURI().replaceFirst("[^/#:]*$", "");
  }
}
