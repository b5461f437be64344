package org.quboid.ssb;

import static org.quboid.ssb.MemberWriter.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;

/** Customers and suppliers, spread evenly over the same 250 cities. */
final class Companies {
  private static final List<List<String>> REGIONS_WITH_NATIONS =
      List.of(
          List.of("AFRICA", "ALGERIA", "ETHIOPIA", "KENYA", "MOROCCO", "MOZAMBIQUE"),
          List.of("AMERICA", "ARGENTINA", "BRAZIL", "CANADA", "PERU", "UNITED STATES"),
          List.of("ASIA", "CHINA", "INDIA", "INDONESIA", "JAPAN", "VIETNAM"),
          List.of("EUROPE", "FRANCE", "GERMANY", "ROMANIA", "RUSSIA", "UNITED KINGDOM"),
          List.of("MIDDLE EAST", "EGYPT", "IRAN", "IRAQ", "JORDAN", "SAUDI ARABIA"));

  private record City(String iri, String name, String nation, String region) {}

  private final MemberWriter members;
  private final List<City> cities = new ArrayList<>();

  /** Writes all places. Companies will lie only in the cities whose names are {@code used}. */
  Companies(MemberWriter members, Predicate<String> used) throws IOException {
    this.members = members;
    for (List<String> names : REGIONS_WITH_NATIONS) {
      String region = names.get(0);
      String regionIri = members.parent("region", region, text("ssb:regionName", region));
      for (String nation : names.subList(1, names.size())) {
        String nationIri =
            members.parent(
                "nation", nation, text("ssb:nationName", nation), "ssb:inRegion " + regionIri);
        for (int digit = 0; digit < 10; digit++) {
          String city = String.format(Locale.ROOT, "%-9.9s%d", nation, digit);
          String iri =
              members.parent("city", city, text("ssb:cityName", city), "ssb:inNation " + nationIri);
          if (used.test(city)) {
            cities.add(new City(iri, city, nation, region));
          }
        }
      }
    }
  }

  void writeCustomers(int count, Random random, Writer csv) throws IOException {
    write("Customer", "c_", "custkey", count, random, csv);
  }

  void writeSuppliers(int count, Random random, Writer csv) throws IOException {
    write("Supplier", "s_", "suppkey", count, random, csv);
  }

  private void write(String kind, String prefix, String key, int count, Random random, Writer csv)
      throws IOException {
    csv.write(prefix + String.join("," + prefix, key, "name", "city", "nation", "region") + "\n");
    for (int number = 1; number <= count; number++) {
      City city = cities.get(random.nextInt(cities.size()));
      String name = String.format(Locale.ROOT, "%s#%09d", kind, number);
      csv.write(
          number + "," + String.join(",", name, city.name(), city.nation(), city.region()) + "\n");
      members.member(
          "inst:" + kind.toLowerCase(Locale.ROOT) + "_" + number,
          "rdfh:lo_" + key,
          name,
          "rdfh:" + prefix + key + " " + number,
          text("rdfh:" + prefix + "name", name),
          text("rdfh:" + prefix + "address", Long.toUnsignedString(random.nextLong(), 36)),
          "ssb:inCity " + city.iri());
    }
  }
}
