package org.quboid.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Tells what a property is for, where a structure lists it without saying so. */
final class Roles {
  private static final String SDMX = "http://purl.org/linked-data/sdmx/2009/";
  static final Node OBSERVED_VALUE = Vocabulary.iri(SDMX + "measure#obsValue");

  private Roles() {}

  /** Goes by its class, else by its SDMX namespace. One that just has codes is a dimension. */
  static List<Schema.Role> of(Node property, Statements said) {
    List<String> classes =
        said.objects(property, Vocabulary.TYPE).stream().map(Names::local).toList();
    List<Schema.Role> typed =
        Stream.of(Schema.Role.values()).filter(role -> classes.contains(role.type())).toList();
    if (!typed.isEmpty() || !property.isURI()) {
      return typed;
    }
    return Stream.of(Schema.Role.values())
        .filter(
            role -> property.getURI().startsWith(SDMX + role.name().toLowerCase(Locale.ROOT) + "#"))
        .findFirst()
        .or(
            () ->
                Optional.of(Schema.Role.DIMENSION)
                    .filter(
                        unused ->
                            classes.contains("CodedProperty")
                                || !said.objects(property, Vocabulary.CODE_LIST).isEmpty()))
        .stream()
        .toList();
  }
}
