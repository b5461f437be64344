package org.quboid.sample;

/** A resource with its labels in the sample's three languages. */
record Term(String id, String english, String german, String french) {
  String labels() {
    return "\"%s\"@en, \"%s\"@de, \"%s\"@fr".formatted(english, german, french);
  }

  /** Writes a Turtle paragraph that says these things about it, and gives its labels. */
  String describe(String... statements) {
    return "%s %s ;\n  rdfs:label %s .\n\n"
        .formatted(id, String.join(" ;\n  ", statements), labels());
  }
}
