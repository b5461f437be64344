package org.quboid.cql;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.quboid.testing.Shared;

/** The cubes of the published programs as Turtle. Only the World Bank's values are not made up. */
final class PublishedSchemas {
  private final Random random = new Random(3);
  private final StringBuilder turtle = new StringBuilder();

  private PublishedSchemas() {}

  /** Returns the cube for the IRI of a program's structure. */
  static String turtle(String structure) {
    PublishedSchemas cube = new PublishedSchemas();
    if (structure.contains("migr_asyapp")) {
      cube.asylum(structure.endsWith("13") ? "v1.3" : "v1.2");
    } else if (structure.contains("world-bank")) {
      cube.read("wbld");
    } else if (structure.contains("northwind")) {
      cube.northwind();
    } else {
      cube.starSchema();
    }
    return cube.turtle.toString();
  }

  private void read(String folder) {
    try (Stream<Path> files = Files.list(Shared.path("cubes/" + folder))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".ttl")).sorted().toList()) {
        turtle.append(Files.readString(file)).append('\n');
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void asylum(String version) {
    read("asylum/" + version);
    for (int count = 0; count < 400; count++) {
      add(
          "[] qb:dataSet data:migr_asyappctzm ; property:age age:%s ; property:sex sex:%s ; sdmx-dimension:refPeriod time:%s ;"
              + " property:citizen citizen:%s ; property:geo geo:%s ; sdmx-measure:obsValue %s ;"
              + " property:asyl_app <http://eurostat.linked-statistics.org/dic/asyl_app#%s>",
          any("Y18-34 Y35-64"),
          any("F M"),
          any("201301 201302 201409"),
          any("SY IQ NG DZ AL"),
          any("FR DE UK"),
          random.nextInt(5000),
          any("ASY_APP NASY_APP"));
    }
  }

  private void starSchema() {
    read("ssb-qb4olap");
    turtle.append("@prefix s: <http://www.fing.edu.uy/inco/cubes/schemas/ssb_qb4olap#> .\n");
    List<String> places =
        List.of(
            "UNITED KI1,UNITED KINGDOM,EUROPE",
            "UNITED KI5,UNITED KINGDOM,EUROPE",
            "UNITED ST1,UNITED STATES,AMERICA",
            "PERU 1,PERU,AMERICA",
            "CHINA 1,CHINA,ASIA");
    for (int index = 0; index < places.size(); index++) {
      String[] names = places.get(index).split(",", -1);
      String city = named("city", names[0]);
      add(
          "%s s:inNation %s . %2$s s:inRegion %s",
          city, named("nation", names[1]), named("region", names[2]));
      add(
          ":c%s qb4o:memberOf rdfh:lo_custkey ; s:inCity %s . :s%1$s qb4o:memberOf rdfh:lo_suppkey ; s:inCity %2$s",
          index, city);
    }
    String brands = "121 141 2221 2228 2229 2239 311";
    for (String brand : brands.split(" ", -1)) {
      add(
          ":p%s qb4o:memberOf rdfh:lo_partkey ; s:hasBrand %s . %2$s s:hasCategory %s . %3$s s:hasManufacturer %s",
          brand,
          named("brand", "MFGR#" + brand),
          named("category", "MFGR#" + brand.substring(0, 2)),
          named("manufacturer", "MFGR#" + brand.charAt(0)));
    }
    String dates = "199201-1 199303-10 199401-2 199402-6 199712-50 199801-1";
    for (String date : dates.split(" ", -1)) {
      add(
          ":d%s qb4o:memberOf rdfh:lo_orderdate ; s:dateInWeek :w%1$s ; s:dateInMonth :m%1$s ."
              + " :y%2$s qb4o:memberOf s:year ; s:yearNum %2$s ."
              + " :m%1$s qb4o:memberOf s:month ; s:monthInYear :y%2$s ; s:yearmonthnum %3$s ."
              + " :w%1$s qb4o:memberOf s:week ; s:weekInYear :y%2$s ; s:yearweeknum %2$s%4$s",
          date, date.substring(0, 4), date.substring(0, 6), date.substring(7));
    }
    for (int count = 0; count < 1200; count++) {
      add(
          "[] qb:dataSet rdfh-inst:ds ; rdfh:lo_custkey :c%s ; rdfh:lo_suppkey :s%s ; rdfh:lo_partkey :p%s ; rdfh:lo_orderdate :d%s ;"
              + " rdfh:lo_quantity %s ; rdfh:lo_discount %s ; rdfh:lo_extendedprice %s ; rdfh:lo_revenue %s ; rdfh:lo_supplycost %s",
          random.nextInt(places.size()),
          random.nextInt(places.size()),
          any(brands),
          any(dates),
          random.nextInt(1, 51),
          random.nextInt(11),
          random.nextInt(9000),
          random.nextInt(9000),
          random.nextInt(900));
    }
  }

  private String named(String level, String name) {
    String member = ":" + level + name.replaceAll("\\W", "");
    add("%s qb4o:memberOf s:%s ; s:%2$sName \"%s\"", member, level, name);
    return member;
  }

  /** Each level has half as many members as the one below it. */
  private void northwind() {
    turtle.append("@prefix n: <http://dwbook.org/cubes/schemas/northwind#> .\n");
    String dataSet = "<http://dwbook.org/cubes/instances/northwind#dataset1>";
    add("%s qb:structure n:Northwind", dataSet);
    List<String> dimensions =
        List.of(
            "customer city country",
            "supplier city country",
            "orderDate quarter year",
            "dueDate",
            "shippedDate",
            "employee",
            "product category",
            "order",
            "shipper");
    List<String> measures =
        List.of("quantity", "unitPrice", "discount", "freight", "netAmount", "salesAmount");
    measures.forEach(
        name ->
            add(
                "n:Northwind qb:component [ qb:measure n:%s ; qb4o:aggregateFunction qb4o:Sum ]",
                name));
    for (String dimension : dimensions) {
      String[] levels = dimension.split(" ", -1);
      add(
          "n:Northwind qb:component [ qb4o:level n:%s ] . n:%1$sDim qb4o:hasHierarchy n:%1$sHier . n:%1$sHier qb4o:hasLevel n:%1$s",
          levels[0]);
      for (int height = 0; height < levels.length; height++) {
        for (int member = 0; member < 8 >> height; member++) {
          add(":%s%s qb4o:memberOf n:%1$s", levels[height], member);
          if (height + 1 < levels.length) {
            add(":%s%s skos:broader :%s%s", levels[height], member, levels[height + 1], member / 2);
          }
        }
        if (height > 0) {
          add(
              "[] qb4o:inHierarchy n:%sHier ; qb4o:childLevel n:%s ; qb4o:parentLevel n:%s",
              levels[0], levels[height - 1], levels[height]);
        }
      }
    }
    for (int count = 0; count < 200; count++) {
      String sale = ":sale" + count;
      add("%s qb:dataSet %s", sale, dataSet);
      dimensions.forEach(
          levels -> add("%s n:%s :%2$s%s", sale, levels.split(" ", -1)[0], random.nextInt(8)));
      measures.forEach(name -> add("%s n:%s %s.25", sale, name, random.nextInt(100)));
    }
  }

  private String any(String words) {
    String[] all = words.split(" ", -1);
    return all[random.nextInt(all.length)];
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of ours.
  private void add(String format, Object... values) {
    turtle.append(format.formatted(values)).append(" .\n");
  }
}
