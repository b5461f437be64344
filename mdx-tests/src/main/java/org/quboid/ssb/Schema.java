package org.quboid.ssb;

/**
 * The cube's structure. It has the IRIs of Lorena Etcheverry's SSB-QB4OLAP, so that the CQL
 * programs published for that run on it.
 */
final class Schema {
  static final String HEADER =
      """
      # Made-up data for the Star Schema Benchmark, written by `mdx-tests/run generate ssb`.
      @prefix inst: <http://lod2.eu/schemas/rdfh-inst#> .
      @prefix qb: <http://purl.org/linked-data/cube#> .
      @prefix qb4o: <http://purl.org/qb4olap/cubes#> .
      @prefix rdfh: <http://lod2.eu/schemas/rdfh#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      @prefix ssb: <http://www.fing.edu.uy/inco/cubes/schemas/ssb_qb4olap#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .

      """;

  private final StringBuilder text = new StringBuilder(HEADER);

  private Schema() {}

  static String turtle() {
    Schema schema = new Schema();
    schema.add("inst:ds a qb:DataSet ; rdfs:label \"Made-up orders\"@en ; qb:structure ssb:dsd");
    schema.add("ssb:dsd a qb:DataStructureDefinition");
    schema.measure("rdfh:lo_quantity", "Quantity");
    schema.measure("rdfh:lo_discount", "Discount in percent");
    schema.measure("rdfh:lo_extendedprice", "Price before discount");
    schema.measure("rdfh:lo_revenue", "Revenue");
    schema.measure("rdfh:lo_supplycost", "Supply cost");
    schema.calendar();
    schema.geography();
    schema.parts();
    return schema.text.toString();
  }

  private void calendar() {
    dimension(
        "ssb:timeDim",
        "Time",
        "ssb:calendarHier",
        "rdfh:lo_orderdate",
        "ssb:week, ssb:month, ssb:year");
    level(
        "rdfh:lo_orderdate",
        "Date",
        "rdfh:d_daynuminweek rdfh:d_daynuminmonth rdfh:d_daynuminyear",
        "rdfh:d_dayofweek");
    level("ssb:week", "Week", "ssb:weekNbYear ssb:yearweeknum", "");
    level("ssb:month", "Month", "ssb:monthNbYear ssb:yearmonthnum", "ssb:monthName");
    level("ssb:year", "Year", "ssb:yearNum", "");
    step("ssb:calendarHier", "rdfh:lo_orderdate", "ssb:dateInWeek", "ssb:week");
    step("ssb:calendarHier", "rdfh:lo_orderdate", "ssb:dateInMonth", "ssb:month");
    step("ssb:calendarHier", "ssb:week", "ssb:weekInYear", "ssb:year");
    step("ssb:calendarHier", "ssb:month", "ssb:monthInYear", "ssb:year");
  }

  private void geography() {
    String places = "ssb:city, ssb:nation, ssb:region";
    dimension("ssb:customerDim", "Customer", "ssb:custgeoHier", "rdfh:lo_custkey", places);
    dimension("ssb:supplierDim", "Supplier", "ssb:suppgeoHier", "rdfh:lo_suppkey", places);
    level("rdfh:lo_custkey", "Customer", "rdfh:c_custkey", "rdfh:c_name rdfh:c_address");
    level("rdfh:lo_suppkey", "Supplier", "rdfh:s_suppkey", "rdfh:s_name rdfh:s_address");
    level("ssb:city", "City", "", "ssb:cityName");
    level("ssb:nation", "Nation", "", "ssb:nationName");
    level("ssb:region", "Region", "", "ssb:regionName");
    step("ssb:custgeoHier", "rdfh:lo_custkey", "ssb:inCity", "ssb:city");
    step("ssb:suppgeoHier", "rdfh:lo_suppkey", "ssb:inCity", "ssb:city");
    step("ssb:custgeoHier, ssb:suppgeoHier", "ssb:city", "ssb:inNation", "ssb:nation");
    step("ssb:custgeoHier, ssb:suppgeoHier", "ssb:nation", "ssb:inRegion", "ssb:region");
  }

  private void parts() {
    dimension(
        "ssb:partsDim",
        "Part",
        "ssb:partsHier",
        "rdfh:lo_partkey",
        "ssb:brand, ssb:category, ssb:manufacturer");
    level("rdfh:lo_partkey", "Part", "rdfh:p_partkey", "rdfh:p_name rdfh:p_color");
    level("ssb:brand", "Brand", "", "ssb:brandName");
    level("ssb:category", "Category", "", "ssb:categoryName");
    level("ssb:manufacturer", "Manufacturer", "", "ssb:manufacturerName");
    step("ssb:partsHier", "rdfh:lo_partkey", "ssb:hasBrand", "ssb:brand");
    step("ssb:partsHier", "ssb:brand", "ssb:hasCategory", "ssb:category");
    step("ssb:partsHier", "ssb:category", "ssb:hasManufacturer", "ssb:manufacturer");
  }

  private void measure(String measure, String label) {
    add("ssb:dsd qb:component [ qb:measure " + measure + " ; qb4o:aggregateFunction qb4o:sum ]");
    declare(measure, "qb:MeasureProperty", label);
    add(measure + " rdfs:range xsd:integer");
  }

  private void dimension(
      String dimension, String label, String hierarchy, String bottom, String above) {
    add("ssb:dsd qb:component [ qb4o:level " + bottom + " ; qb4o:cardinality qb4o:ManyToOne ]");
    declare(dimension, "qb:DimensionProperty", label);
    declare(hierarchy, "qb4o:Hierarchy", label);
    add(dimension + " qb4o:hasHierarchy " + hierarchy);
    add(hierarchy + " qb4o:inDimension " + dimension + " ; qb4o:hasLevel " + bottom + ", " + above);
  }

  private void level(String level, String label, String numbers, String texts) {
    declare(level, "qb4o:LevelProperty", label);
    attributes(level, numbers, "xsd:integer");
    attributes(level, texts, "xsd:string");
  }

  private void attributes(String level, String attributes, String range) {
    for (String attribute : attributes.split(" ", -1)) {
      if (!attribute.isEmpty()) {
        add(level + " qb4o:hasAttribute " + attribute);
        add(attribute + " a qb4o:LevelAttribute ; rdfs:range " + range);
      }
    }
  }

  private void step(String hierarchies, String child, String rollup, String parent) {
    add(rollup + " a qb4o:RollupProperty");
    add(
        "[] a qb4o:HierarchyStep ; qb4o:inHierarchy "
            + hierarchies
            + " ;\n  qb4o:childLevel "
            + child
            + " ; qb4o:parentLevel "
            + parent
            + " ;\n  qb4o:rollup "
            + rollup
            + " ; qb4o:pcCardinality qb4o:ManyToOne");
  }

  private void declare(String subject, String type, String label) {
    add(subject + " a " + type + " ; rdfs:label \"" + label + "\"@en");
  }

  private void add(String statement) {
    text.append(statement).append(" .\n");
  }
}
