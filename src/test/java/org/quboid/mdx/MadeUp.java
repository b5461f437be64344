package org.quboid.mdx;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.quboid.testing.Cubes;

/** Made-up cubes with the names of the tiny sales cube, in other sizes and shapes. */
final class MadeUp {
  private static final String SCHEMA =
      """
      :Sales a qb:DataSet ; qb:structure :structure .
      :structure a qb:DataStructureDefinition ; qb:component
          [ qb4o:level :City ], [ qb4o:level :Month ], [ qb4o:level :Person ],
          [ qb:measure :Amount ; qb4o:aggregateFunction qb4o:Sum ; qb:order 1 ],
          [ qb:measure :Rating ; qb4o:aggregateFunction qb4o:Avg ; qb:order 2 ] .
      :Store a qb:DimensionProperty ; qb4o:hasHierarchy :Geo .
      :Time a qb:DimensionProperty ; qb4o:hasHierarchy :Calendar .
      :Customer a qb:DimensionProperty ; qb4o:hasHierarchy :People .
      :Geo a qb4o:Hierarchy ; qb4o:inDimension :Store ; qb4o:hasLevel :City, :Country .
      :Calendar a qb4o:Hierarchy ; qb4o:inDimension :Time ; qb4o:hasLevel :Month, :Year .
      :People a qb4o:Hierarchy ; qb4o:inDimension :Customer ; qb4o:hasLevel :Person .
      [] a qb4o:HierarchyStep ; qb4o:inHierarchy :Geo ; qb4o:childLevel :City ;
          qb4o:parentLevel :Country ; qb4o:rollup :inCountry .
      [] a qb4o:HierarchyStep ; qb4o:inHierarchy :Calendar ; qb4o:childLevel :Month ;
          qb4o:parentLevel :Year ; qb4o:rollup :inYear .
      """;

  /**
   * One observation, by the numbers of its members. Three cities make a country, twelve months a
   * year.
   */
  record Sale(int city, int month, int person, int amount) {}

  private MadeUp() {}

  static List<Sale> sales(int members, int count) {
    Random random = new Random(members);
    return IntStream.range(0, count)
        .mapToObj(
            index ->
                new Sale(
                    random.nextInt(members),
                    random.nextInt(members),
                    random.nextInt(members),
                    1 + random.nextInt(50)))
        .toList();
  }

  /** Has cities c0.., countries k0.., months m0.., years y0.. and persons p0... */
  static Desk regular(int members, List<Sale> sales) {
    StringBuilder turtle = new StringBuilder(SCHEMA);
    for (int index = 0; index < members; index++) {
      turtle.append(
          """
          :c%1$d qb4o:memberOf :City ; :inCountry :k%2$d . :k%2$d qb4o:memberOf :Country .
          :m%1$d qb4o:memberOf :Month ; :inYear :y%3$d . :y%3$d qb4o:memberOf :Year .
          :p%1$d qb4o:memberOf :Person .
          """
              .formatted(index, index / 3, index / 12));
    }
    for (Sale sale : sales) {
      turtle.append(
          "[] qb:dataSet :Sales ; :City :c%d ; :Month :m%d ; :Person :p%d ; :Amount %d ; :Rating %d .%n"
              .formatted(sale.city(), sale.month(), sale.person(), sale.amount(), sale.amount()));
    }
    return new Desk(Cubes.open(turtle.toString()));
  }

  /** Basel lies in two countries, two cities share a caption, and months roll up to seasons too. */
  static Desk irregular() {
    return new Desk(
        Cubes.open(
            SCHEMA
                + """
                :Time qb4o:hasHierarchy :Seasons .
                :Seasons a qb4o:Hierarchy ; qb4o:inDimension :Time ; qb4o:hasLevel :Month, :Season .
                [] a qb4o:HierarchyStep ; qb4o:inHierarchy :Seasons ; qb4o:childLevel :Month ;
                    qb4o:parentLevel :Season ; qb4o:rollup :inSeason .
                :City qb4o:hasAttribute :population . :Country qb4o:hasAttribute :currency .
                :CH qb4o:memberOf :Country ; rdfs:label "Switzerland"@en, "Schweiz"@de ; :currency "CHF" .
                :DE qb4o:memberOf :Country ; rdfs:label "Germany"@en .
                :LU qb4o:memberOf :Country ; rdfs:label "Luxembourg" .
                :Basel qb4o:memberOf :City ; :inCountry :CH, :DE ; :population 170 .
                :Fribourg qb4o:memberOf :City ; rdfs:label "Freiburg" ; :inCountry :CH ; :population 38 .
                :Breisgau qb4o:memberOf :City ; rdfs:label "Freiburg" ; :inCountry :DE ; :population 230 .
                :All qb4o:memberOf :City ; rdfs:label "All" ; :inCountry :LU .
                :Ville qb4o:memberOf :City ; rdfs:label "Luxembourg" ; :inCountry :LU .
                :y1 qb4o:memberOf :Year . :y2 qb4o:memberOf :Year .
                :summer qb4o:memberOf :Season . :winter qb4o:memberOf :Season .
                :m1 qb4o:memberOf :Month ; :inYear :y1 ; :inSeason :winter .
                :m2 qb4o:memberOf :Month ; :inYear :y1 ; :inSeason :summer .
                :m3 qb4o:memberOf :Month ; :inYear :y2 ; :inSeason :winter .
                :p qb4o:memberOf :Person .
                [] qb:dataSet :Sales ; :City :Basel ; :Month :m1 ; :Person :p ; :Amount 1 ; :Rating 1 .
                [] qb:dataSet :Sales ; :City :Fribourg ; :Month :m2 ; :Person :p ; :Amount 10 ; :Rating 2 .
                [] qb:dataSet :Sales ; :City :Breisgau ; :Month :m3 ; :Person :p ; :Amount 100 ; :Rating 6 .
                [] qb:dataSet :Sales ; :City :Ville ; :Month :m3 ; :Person :p ; :Amount 1000 ; :Rating 7 .
                """));
  }
}
