package org.quboid.catalog;

/** The integrity constraints of the W3C's Data Cube vocabulary, in the order of their numbers. */
enum Constraint {
  ONE_DATA_SET(
      "An observation has exactly one qb:dataSet.",
      "observation",
      "One with several counts in each cube. One with none counts only where a data set lists or adopts it."),
  ONE_STRUCTURE(
      "A data set has exactly one qb:structure.", "data set", "One with none is no cube."),
  SOME_MEASURE("A structure has a measure.", "structure", "Its observations can only be counted."),
  RANGE("A dimension has an rdfs:range.", "dimension", Constraint.HARMLESS),
  CODE_LIST(
      "A dimension whose range is skos:Concept has a qb:codeList.",
      "dimension",
      Constraint.HARMLESS),
  OPTIONAL_ATTRIBUTES("Only an attribute is optional.", "component", Constraint.HARMLESS),
  DECLARED_KEY("A slice key belongs to a structure.", "slice key", Constraint.HARMLESS),
  FITTING_KEY(
      "A slice key names only components of its structure.", "component", Constraint.HARMLESS),
  ONE_KEY("A slice has exactly one qb:sliceStructure.", "slice", Constraint.HARMLESS),
  COMPLETE_SLICE(
      "A slice has a value for each dimension of its key.",
      "slice",
      "None, where its observations have the value themselves."),
  ALL_DIMENSIONS(
      "An observation has a value for each dimension.",
      "missing value",
      "Unless a value is found elsewhere, the observation counts under (Unassigned)."),
  NO_DUPLICATES(
      "No two observations have the same value in every dimension.",
      "observation",
      "Each of them counts."),
  REQUIRED_ATTRIBUTES(
      "An observation has each component that is marked as required.",
      "missing value",
      Constraint.HARMLESS),
  ALL_MEASURES(
      "Without qb:measureType, an observation has every measure.",
      "missing value",
      "The observation is left out of that measure alone."),
  TYPED_MEASURE(
      "An observation has the measure that its qb:measureType names.",
      "observation",
      "The observation is left out of that measure."),
  SOLE_MEASURE(
      "An observation has no measure but the one that its qb:measureType names.",
      "value",
      "The other values count too."),
  ALL_MEASURE_TYPES(
      "With qb:measureType, a cell has one observation for each measure.",
      "cell",
      "The totals of different measures cover different cells."),
  SLICE_IN_DATA_SET(
      "The observations of a data set's slices name that data set.",
      "observation",
      "One that names another data set counts only there."),
  LISTED_CODES(
      "A dimension's values are concepts of its code list.", "code", Constraint.STILL_MEMBERS),
  CODES_UNDER_ROOT(
      "A dimension's values are reached from a root of its hierarchy.",
      "code",
      Constraint.STILL_MEMBERS),
  CODES_UNDER_INVERSE_ROOT(
      "A dimension's values are reached from a root of its inverse hierarchy.",
      "code",
      Constraint.STILL_MEMBERS);

  private static final String HARMLESS = "None.";
  private static final String STILL_MEMBERS = "None: every value in use is a member.";

  private final String rule;
  private final String noun;
  private final String effect;

  Constraint(String rule, String noun, String effect) {
    this.rule = rule;
    this.noun = noun;
    this.effect = effect;
  }

  @SuppressWarnings("EnumOrdinal") // The specification numbers them in this order.
  Finding failing(long count, String example) {
    return Finding.of(
            "IC-" + (ordinal() + 1), rule + " This fails for " + Facts.counted(count, noun) + ".")
        .counting(count, example)
        .withEffect(effect);
  }
}
