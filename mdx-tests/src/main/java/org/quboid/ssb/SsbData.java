package org.quboid.ssb;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;

/** Writes the data set. The same scale always gives the same bytes. */
public final class SsbData {
  private static final long SEED = 1992;

  private SsbData() {}

  /** Writes the data at a scale, over any data of that scale that is there. */
  public static void write(SsbFolder folder, double scale) throws IOException {
    write(folder, scale, Sizes.at(scale), name -> true);
  }

  /**
   * Writes data in which only the cities and brands whose names are {@code used} have orders. That
   * lets even a tiny data set give rows for the most selective queries.
   */
  public static void write(SsbFolder folder, Sizes sizes, Predicate<String> used)
      throws IOException {
    write(folder, sizes.lines() / (double) Sizes.at(1).lines(), sizes, used);
  }

  private static void write(SsbFolder folder, double scale, Sizes sizes, Predicate<String> used)
      throws IOException {
    Optional<Double> present = folder.scale();
    if (present.isPresent() && present.get() != scale) {
      // The stores in the folder would keep the old data.
      throw new IOException(
          folder.root() + " holds the data of scale " + present.get() + ". Choose another folder.");
    }
    Files.createDirectories(folder.rdf());
    Files.createDirectories(folder.root().resolve("csv"));
    Files.deleteIfExists(folder.scaleFile());
    Files.writeString(folder.schema(), Schema.turtle());
    Files.writeString(folder.configuration(), configuration("rdf"));
    Random random = new Random(SEED);
    writeMembers(folder, sizes, used, random);
    writeOrders(folder, sizes, random);
    Files.writeString(folder.scaleFile(), scale + "\n");
  }

  /** Returns the YAML that offers the cube in {@code source} with what the queries need. */
  public static String configuration(String source) {
    return """
        # Made-up data for the Star Schema Benchmark.
        catalogs:
          SSB:
            sources: '%s'
            cubes:
              ds:
                name: SSB
                measures:
                  discounted: {derive: lo_extendedprice * lo_discount, aggregate: sum}
                  profit: {derive: lo_revenue - lo_supplycost, aggregate: sum}
                dimensions:
                  Discount: {measure: lo_discount}
                  Quantity: {measure: lo_quantity}
        """
        .formatted(source.replace("'", "''"));
  }

  private static void writeMembers(
      SsbFolder folder, Sizes sizes, Predicate<String> used, Random random) throws IOException {
    try (Writer turtle = Files.newBufferedWriter(folder.members());
        Writer dates = Files.newBufferedWriter(folder.csv("dates"));
        Writer customers = Files.newBufferedWriter(folder.csv("customer"));
        Writer suppliers = Files.newBufferedWriter(folder.csv("supplier"));
        Writer parts = Files.newBufferedWriter(folder.csv("part"))) {
      turtle.write(Schema.HEADER);
      MemberWriter members = new MemberWriter(turtle);
      Dates.write(members, dates);
      Companies companies = new Companies(members, used);
      companies.writeSuppliers(sizes.suppliers(), random, suppliers);
      companies.writeCustomers(sizes.customers(), random, customers);
      new Parts(members, used).write(sizes.parts(), random, parts);
    }
  }

  private static void writeOrders(SsbFolder folder, Sizes sizes, Random random) throws IOException {
    Orders orders = new Orders(sizes, random);
    List<Path> files = folder.observations();
    try (Writer csv = Files.newBufferedWriter(folder.csv("lineorder"))) {
      csv.write(Orders.COLUMNS);
      for (int index = 0; index < files.size(); index++) {
        try (Writer turtle = Files.newBufferedWriter(files.get(index))) {
          turtle.write(Schema.HEADER);
          orders.writeUpTo(sizes.lines() * (index + 1) / files.size(), turtle, csv);
        }
      }
    }
  }
}
