package org.quboid.ssb;

import static org.quboid.ssb.MemberWriter.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;

/** Parts, spread evenly over 1,000 brands in 25 categories of 5 manufacturers. */
final class Parts {
  private static final List<String> COLORS =
      List.of(
          ("amber aqua azure beige black blue bronze brown coral cream cyan gold green grey indigo"
                  + " ivory jade lemon lilac lime mint navy ochre olive pink plum red rust sand teal")
              .split(" ", -1));

  private record Brand(String iri, String name, String category, String manufacturer) {}

  private final MemberWriter members;
  private final List<Brand> brands = new ArrayList<>();

  /** Writes all brands. Parts will have only those whose names are {@code used}. */
  Parts(MemberWriter members, Predicate<String> used) throws IOException {
    this.members = members;
    for (int index = 0; index < 1000; index++) {
      String maker = "MFGR#" + (index / 200 + 1);
      String category = maker + (index / 40 % 5 + 1);
      String brand = category + (index % 40 + 1);
      String makerIri = members.parent("manufacturer", maker, text("ssb:manufacturerName", maker));
      String categoryIri =
          members.parent(
              "category",
              category,
              text("ssb:categoryName", category),
              "ssb:hasManufacturer " + makerIri);
      String iri =
          members.parent(
              "brand", brand, text("ssb:brandName", brand), "ssb:hasCategory " + categoryIri);
      if (used.test(brand)) {
        brands.add(new Brand(iri, brand, category, maker));
      }
    }
  }

  /** Returns a part's price in cents, by the formula of TPC-H. */
  static int price(int part) {
    return 90_000 + part / 10 % 20_001 + 100 * (part % 1000);
  }

  void write(int count, Random random, Writer csv) throws IOException {
    csv.write("p_partkey,p_name,p_mfgr,p_category,p_brand1\n");
    for (int number = 1; number <= count; number++) {
      Brand brand = brands.get(random.nextInt(brands.size()));
      String name = color(random) + " " + color(random);
      csv.write(
          number
              + ","
              + String.join(",", name, brand.manufacturer(), brand.category(), brand.name())
              + "\n");
      members.member(
          "inst:part_" + number,
          "rdfh:lo_partkey",
          name,
          "rdfh:p_partkey " + number,
          text("rdfh:p_name", name),
          text("rdfh:p_color", color(random)),
          "ssb:hasBrand " + brand.iri());
    }
  }

  private static String color(Random random) {
    return COLORS.get(random.nextInt(COLORS.size()));
  }
}
