package org.quboid.ssb;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.Set;

/** Writes level members as Turtle, each once. No text that it is given needs escapes. */
final class MemberWriter {
  private final Writer out;
  private final Set<String> written = new HashSet<>();

  MemberWriter(Writer out) {
    this.out = out;
  }

  /** Writes a member of a level above the bottom, unless it is there already. Returns its IRI. */
  String parent(String level, String label, String... properties) throws IOException {
    String iri = "inst:" + level + "_" + label.replace("MFGR#", "").replaceAll(" +", "_");
    if (written.add(iri)) {
      member(iri, "ssb:" + level, label, properties);
    }
    return iri;
  }

  /** Writes a member. Each property is a predicate with its object. */
  void member(String iri, String level, String label, String... properties) throws IOException {
    out.write(iri + " qb4o:memberOf " + level + " ; " + text("rdfs:label", label));
    for (String property : properties) {
      out.write(" ; " + property);
    }
    out.write(" .\n");
  }

  static String text(String predicate, String value) {
    return predicate + " \"" + value + "\"";
  }
}
