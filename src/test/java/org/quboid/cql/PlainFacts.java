package org.quboid.cql;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.quboid.testing.Cubes;

/** Adds observations up by walking over their triples. Everything goes by its local name. */
final class PlainFacts {
  private final Property memberOf;
  private final List<Fact> facts;

  /** An observation. A path such as "geo/continent" is a property, and then levels above it. */
  final class Fact {
    private final Resource observation;

    private Fact(Resource observation) {
      this.observation = observation;
    }

    /** Returns the member at the end of a path, or null if it breaks off. */
    Resource member(String path) {
      String[] names = path.split("/", -1);
      Resource member = value(observation, names[0]).asResource();
      for (int index = 1; index < names.length && member != null; index++) {
        String level = names[index];
        member =
            member.listProperties().toList().stream()
                .map(Statement::getObject)
                .filter(parent -> parent.isResource() && isIn(parent.asResource(), level))
                .map(RDFNode::asResource)
                .findFirst()
                .orElse(null);
      }
      return member;
    }

    String text(String path, String attribute) {
      Resource member = member(path);
      RDFNode value = member == null ? null : value(member, attribute);
      return value == null ? "" : value.asLiteral().getLexicalForm();
    }

    BigDecimal amount(String measure) {
      return new BigDecimal(value(observation, measure).asLiteral().getLexicalForm());
    }

    boolean has(String measure, int least, int most) {
      return amount(measure).intValue() >= least && amount(measure).intValue() <= most;
    }

    boolean isDeclared(String level) {
      return isIn(member(level), level);
    }
  }

  PlainFacts(String turtle) {
    Model model =
        RDFParser.fromString(Cubes.PREFIXES + turtle, Lang.TURTLE).checking(false).toModel();
    memberOf = model.createProperty("http://purl.org/qb4olap/cubes#memberOf");
    facts =
        model
            .listSubjectsWithProperty(
                model.createProperty("http://purl.org/linked-data/cube#dataSet"))
            .mapWith(Fact::new)
            .toList();
  }

  /** Returns the sums by the IRIs of members. The path "All" and a broken one give "". */
  Map<List<String>, Map<String, BigDecimal>> sums(
      List<String> paths, List<String> measures, Predicate<Fact> filter) {
    Map<List<String>, Map<String, BigDecimal>> cells = new HashMap<>();
    for (Fact fact : facts.stream().filter(filter).toList()) {
      List<String> members =
          paths.stream()
              .map(path -> path.equals("All") ? "" : Objects.toString(fact.member(path), ""))
              .toList();
      Map<String, BigDecimal> sums = cells.computeIfAbsent(members, unused -> new HashMap<>());
      measures.forEach(measure -> sums.merge(measure, fact.amount(measure), BigDecimal::add));
    }
    cells.values().forEach(sums -> sums.replaceAll((measure, sum) -> sum.stripTrailingZeros()));
    return cells;
  }

  private boolean isIn(Resource member, String level) {
    return member.listProperties(memberOf).toList().stream()
        .anyMatch(triple -> triple.getResource().getLocalName().equals(level));
  }

  private static RDFNode value(Resource subject, String property) {
    return subject.listProperties().toList().stream()
        .filter(triple -> triple.getPredicate().getLocalName().equals(property))
        .map(Statement::getObject)
        .findFirst()
        .orElse(null);
  }
}
