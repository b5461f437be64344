package org.quboid.store.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.riot.system.PrefixMapStd;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Warning;

/** The prefixes of one file, with the well-known ones supplied where it forgot to declare them. */
final class SuppliedPrefixes extends PrefixMapStd {
  /** Only prefixes with one accepted meaning: schema and dc each have two. */
  private static final Map<String, String> WELL_KNOWN =
      Map.ofEntries(
          Map.entry("rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"),
          Map.entry("rdfs", "http://www.w3.org/2000/01/rdf-schema#"),
          Map.entry("xsd", "http://www.w3.org/2001/XMLSchema#"),
          Map.entry("owl", "http://www.w3.org/2002/07/owl#"),
          Map.entry("skos", "http://www.w3.org/2004/02/skos/core#"),
          Map.entry("xkos", "http://rdf-vocabulary.ddialliance.org/xkos#"),
          Map.entry("qb", "http://purl.org/linked-data/cube#"),
          Map.entry("qb4o", "http://purl.org/qb4olap/cubes#"),
          Map.entry("dct", "http://purl.org/dc/terms/"),
          Map.entry("dcterms", "http://purl.org/dc/terms/"),
          Map.entry("dcat", "http://www.w3.org/ns/dcat#"),
          Map.entry("foaf", "http://xmlns.com/foaf/0.1/"),
          Map.entry("prov", "http://www.w3.org/ns/prov#"),
          Map.entry("void", "http://rdfs.org/ns/void#"),
          Map.entry("sdmx", "http://purl.org/linked-data/sdmx#"),
          Map.entry("sdmx-attribute", "http://purl.org/linked-data/sdmx/2009/attribute#"),
          Map.entry("sdmx-code", "http://purl.org/linked-data/sdmx/2009/code#"),
          Map.entry("sdmx-concept", "http://purl.org/linked-data/sdmx/2009/concept#"),
          Map.entry("sdmx-dimension", "http://purl.org/linked-data/sdmx/2009/dimension#"),
          Map.entry("sdmx-measure", "http://purl.org/linked-data/sdmx/2009/measure#"));

  private final Map<String, String> supplied = new LinkedHashMap<>();
  private final String own;

  /** As in Notation3, the empty prefix is the file's own namespace unless it is declared. */
  SuppliedPrefixes(String base) {
    this.own = base.replaceFirst("#.*", "") + "#";
  }

  @Override
  public @Nullable String expand(String prefix, String localName) {
    String declared = super.expand(prefix, localName);
    String namespace = prefix.isEmpty() ? own : WELL_KNOWN.get(prefix);
    if (declared != null || namespace == null) {
      return declared;
    }
    supplied.put(prefix, namespace);
    return namespace + localName;
  }

  List<Warning> warnings(String file) {
    return supplied.keySet().stream()
        .map(
            prefix ->
                new Warning(
                    "prefix-supplied",
                    file
                        + " uses the prefix "
                        + prefix
                        + ": without declaring it. It was read as <"
                        + supplied.get(prefix)
                        + ">."))
        .toList();
  }
}
