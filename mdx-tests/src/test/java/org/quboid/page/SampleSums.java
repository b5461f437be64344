package org.quboid.page;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.vocabulary.RDFS;
import org.quboid.testing.Shared;

/**
 * Adds up the sample cube in a loop. A member goes by its English label, and a destination by "to"
 * and that.
 */
final class SampleSums {
  private record Fact(Set<String> members, long applications) {}

  private static final String NAMESPACE = "http://example.org/asylum/";
  private static final List<Fact> FACTS = read();

  private SampleSums() {}

  /** "Total" stands for no member. */
  static long sum(String... members) {
    return facts(members).mapToLong(Fact::applications).sum();
  }

  static long count(String... members) {
    return facts(members).count();
  }

  static String shown(long number) {
    return number == 0 ? "" : String.format(Locale.US, "%,d", number);
  }

  /** Returns a row under 2013, 2014 and their total, headed by its members. */
  static String row(String... members) {
    return String.join("|", members).replace("to ", "") + byYear(year -> sum(with(members, year)));
  }

  static String byYear(ToLongFunction<String> value) {
    return Stream.of("2013", "2014", "Total")
        .map(year -> "|" + shown(value.applyAsLong(year)))
        .collect(joining());
  }

  /** Returns the countries of a continent, with the most applications in a year first. */
  static List<String> ranked(String continent, String year) {
    return FACTS.stream()
        .filter(fact -> fact.members().contains(continent))
        .flatMap(fact -> fact.members().stream())
        .filter(member -> member.startsWith("from "))
        .distinct()
        .map(member -> member.substring("from ".length()))
        .sorted(Comparator.comparingLong(country -> -sum(country, year)))
        .toList();
  }

  private static String[] with(String[] members, String more) {
    return Stream.concat(Stream.of(members), Stream.of(more)).toArray(String[]::new);
  }

  private static Stream<Fact> facts(String... members) {
    return FACTS.stream().filter(fact -> fact.members().containsAll(List.of(members)));
  }

  private static List<Fact> read() {
    Model model = ModelFactory.createDefaultModel();
    Stream.of("members", "observations")
        .forEach(
            name ->
                RDFDataMgr.read(model, Shared.project("conf/sample/" + name + ".ttl").toString()));
    return model
        .listStatements(null, model.createProperty(NAMESPACE + "Applications"), (String) null)
        .mapWith(SampleSums::fact)
        .toList();
  }

  private static Fact fact(Statement value) {
    Set<String> members = new HashSet<>(Set.of("Total"));
    for (Statement link : value.getSubject().listProperties().toList()) {
      String property = link.getPredicate().getURI();
      if (link.getObject() instanceof Resource member && member.hasProperty(RDFS.label)) {
        String prefix = property.contains("destination") ? "to " : "";
        members.add(prefix + label(member));
        if (property.contains("citizenship")) {
          members.add("from " + label(member));
        }
        member
            .listProperties()
            .filterKeep(
                up -> up.getObject().isResource() && up.getResource().hasProperty(RDFS.label))
            .forEach(up -> members.add(prefix + label(up.getResource())));
      }
    }
    return new Fact(members, value.getLong());
  }

  private static String label(Resource member) {
    return member.getProperty(RDFS.label, "en").getString();
  }
}
