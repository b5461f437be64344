package org.quboid.catalog;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.quboid.config.Formula;
import org.quboid.config.Naming;
import org.quboid.cube.Aggregator;
import org.quboid.cube.Identity;
import org.quboid.cube.Measure;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;

/** Reads the measures of a structure, with the aggregates that any vocabulary declares for them. */
final class Quantities {
  private static final Map<String, Aggregator> AGGREGATORS =
      Map.of(
          "sum",
          Aggregator.SUM,
          "avg",
          Aggregator.AVG,
          "average",
          Aggregator.AVG,
          "summation",
          Aggregator.SUM,
          "counting",
          Aggregator.COUNT,
          "count",
          Aggregator.COUNT,
          "min",
          Aggregator.MIN,
          "max",
          Aggregator.MAX);
  private static final Pattern CALL =
      Pattern.compile("\\s*(\\w+)\\s*\\((.*)\\)\\s*", Pattern.DOTALL);
  private static final Pattern VARIABLE = Pattern.compile("\\?(?:[\\w-]*:)?(\\w+)");

  private final Schema schema;
  private final List<Node> components;
  private final Consumer<Warning> warnings;

  Quantities(Schema schema, List<Node> components, Consumer<Warning> warnings) {
    this.schema = schema;
    this.components = components;
    this.warnings = warnings;
  }

  /** {@code alone} says that each measure has observations of its own. */
  List<Outline.Quantity> read(Attachments attachments, boolean alone) {
    Map<Node, Rank> ranks = schema.ranks(components, Schema.Role.MEASURE);
    Map<Node, String> names = Names.distinct(ranks.keySet(), Measure.OBSERVATIONS);
    List<String> stored =
        names.entrySet().stream()
            .filter(measure -> said(measure.getKey(), List.of(Vocabulary.EXPRESSION)).isEmpty())
            .map(Map.Entry::getValue)
            .toList();
    List<Outline.Quantity> quantities = new ArrayList<>();
    for (Map.Entry<Node, String> measure : Rank.sort(names, ranks)) {
      Node property = measure.getKey();
      Identity identity = schema.statements().identity(property, measure.getValue());
      quantities.add(
          said(property, List.of(Vocabulary.EXPRESSION)).stream()
              .findFirst()
              .flatMap(expression -> calculated(identity, property, Terms.text(expression), stored))
              .orElseGet(
                  () ->
                      new Outline.Quantity(
                          identity,
                          attachments.of(property),
                          aggregators(property, identity),
                          Optional.empty(),
                          alone)));
    }

    return quantities;
  }

  /** SDMX has one measure, which structures that were made from it often leave unsaid. */
  Outline.Quantity observedValue(Attachments attachments) {
    Node property = Roles.OBSERVED_VALUE;
    warnings.accept(
        new Warning(
            "undeclared-measure",
            "The structure has no measure that observations have. "
                + LevelProfiler.shown(property)
                + " is taken as one."));
    return new Outline.Quantity(
        schema.statements().identity(property, Names.local(property)),
        attachments.of(property),
        List.of());
  }

  private List<Node> said(Node measure, List<Node> properties) {
    return Terms.sorted(
        schema.declaring(measure, components, Schema.Role.MEASURE).stream()
            .flatMap(subject -> schema.statements().objects(subject, properties).stream()));
  }

  private List<Aggregator> aggregators(Node property, Identity measure) {
    return aggregators(said(property, Vocabulary.AGGREGATES), measure, warnings);
  }

  static List<Aggregator> aggregators(
      List<Node> functions, Identity measure, Consumer<Warning> warnings) {
    Set<Aggregator> aggregators = EnumSet.noneOf(Aggregator.class);
    for (Node function : functions) {
      aggregator(Names.local(OlderQb4olap.current(function)))
          .ifPresentOrElse(
              aggregators::add,
              () ->
                  warnings.accept(
                      new Warning(
                          "unknown-aggregate",
                          "The aggregate "
                              + LevelProfiler.shown(function)
                              + " of the measure "
                              + measure.name()
                              + " is not supported, and is ignored.")));
    }
    return List.copyOf(aggregators);
  }

  /** Reads an aggregate of arithmetic on other measures, such as {@code sum(?price * ?units)}. */
  private Optional<Outline.Quantity> calculated(
      Identity identity, Node property, String expression, List<String> stored) {
    Matcher call = CALL.matcher(expression);
    Optional<Outline.Quantity> found =
        call.matches()
            ? aggregator(call.group(1))
                .flatMap(
                    aggregator ->
                        formula(call.group(2), stored)
                            .map(
                                formula ->
                                    new Outline.Quantity(
                                        identity,
                                        new Link.Property(property),
                                        List.of(aggregator),
                                        Optional.of(formula),
                                        false)))
            : Optional.empty();
    if (found.isEmpty()) {
      warnings.accept(
          new Warning(
              "unknown-expression",
              "The expression \""
                  + expression
                  + "\" of the measure "
                  + identity.name()
                  + " is no aggregate of arithmetic on other measures, and is ignored."));
    }
    return found;
  }

  private static Optional<Formula> formula(String text, List<String> stored) {
    Map<Identity, Amount> known = new HashMap<>();
    stored.forEach(
        name -> known.put(Identity.named(name), ValueMapping.unproven(name, new Link.InTree())));
    try {
      Formula formula = Formula.parse(VARIABLE.matcher(text).replaceAll("[$1]").strip());
      Derivations.derive(Naming.of(text, null), formula, known);
      return Optional.of(formula);
    } catch (QuboidException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<Aggregator> aggregator(String name) {
    return Optional.ofNullable(AGGREGATORS.get(name.strip().toLowerCase(Locale.ROOT)));
  }
}
