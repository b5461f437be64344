package org.quboid.testing;

/** A made-up cube that is small enough to add up by eye. Tests append what they are about. */
public final class Shop {
  public static final String SCHEMA =
      """
      :Sales qb:structure [ qb:component [ qb4o:level :city ], [ qb4o:level :month ],
          [ qb:measure :amount ; qb4o:aggregateFunction qb4o:Sum ] ] .
      :Store qb4o:hasHierarchy :Geo . :Geo qb4o:hasLevel :city, :country .
      [] qb4o:inHierarchy :Geo ; qb4o:childLevel :city ; qb4o:parentLevel :country ; qb4o:rollup :in .
      :Time qb4o:hasHierarchy :Calendar . :Calendar qb4o:hasLevel :month, :year .
      [] qb4o:inHierarchy :Calendar ; qb4o:childLevel :month ; qb4o:parentLevel :year .
      :country qb4o:hasAttribute :population .
      :FR qb4o:memberOf :country ; rdfs:label "France"@en, "Frankreich"@de ; :population 68 .
      :DE qb4o:memberOf :country ; rdfs:label "Germany"@en, "Deutschland"@de ; :population 84 .
      :Lyon qb4o:memberOf :city ; :in :FR . :Paris qb4o:memberOf :city ; :in :FR .
      :Bonn qb4o:memberOf :city ; :in :DE .
      :2024 qb4o:memberOf :year . :2025 qb4o:memberOf :year .
      :2024-09 qb4o:memberOf :month ; skos:broader :2024 ; rdfs:label "September" .
      :2024-10 qb4o:memberOf :month ; skos:broader :2024 ; rdfs:label "October" .
      :2025-01 qb4o:memberOf :month ; skos:broader :2025 ; rdfs:label "January" .
      """;

  /** Four sales: France has 111 and Germany 1000. */
  public static final String SALES =
      SCHEMA
          + """
          [] qb:dataSet :Sales ; :city :Lyon ; :month :2024-09 ; :amount 1 .
          [] qb:dataSet :Sales ; :city :Lyon ; :month :2024-10 ; :amount 10 .
          [] qb:dataSet :Sales ; :city :Paris ; :month :2025-01 ; :amount 100 .
          [] qb:dataSet :Sales ; :city :Bonn ; :month :2024-09 ; :amount 1000 .
          """;

  private Shop() {}

  public static String sale(String city, String amount) {
    return "[] qb:dataSet :Sales ; :city "
        + city
        + " ; :month :2024-09 ; :amount "
        + amount
        + " .\n";
  }
}
