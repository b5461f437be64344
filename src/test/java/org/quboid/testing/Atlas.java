package org.quboid.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A made-up cube, and made-up facts about its countries for a second endpoint to hold. */
public final class Atlas {
  private static final String OWL = "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n";

  /**
   * France has 111, Germany 1000, Turkey 20000 and Atlantis 300000. The link of France is stated
   * here, that of Germany at the endpoint, and that of Turkey backwards. Atlantis has none.
   */
  public static final String SALES =
      OWL
          + Shop.SALES
          + """
          :TR qb4o:memberOf :country . :Izmir qb4o:memberOf :city ; :in :TR .
          :AT qb4o:memberOf :country . :Poseidonia qb4o:memberOf :city ; :in :AT .
          :FR owl:sameAs :france . :turkey owl:sameAs :TR .
          [] qb:dataSet :Sales ; :city :Izmir ; :month :2025-01 ; :amount 20000 .
          [] qb:dataSet :Sales ; :city :Poseidonia ; :month :2024-09 ; :amount 300000 .
          """;

  /** Turkey lies in Europe and in Asia. */
  public static final String WORLD =
      OWL
          + """
          :germany owl:sameAs :DE .
          :france :area 550 ; :continent :Europe ; :currency "euro" .
          :germany :area 360 ; :continent :Europe ; :currency "euro" .
          :turkey :area 780 ; :continent :Europe, :Asia ; :currency "lira" .
          :peru :area 1280 ; :continent :America .
          :Europe rdfs:label "Europe"@en, "Europa"@de ; :code "EU" . :Asia :code "AS" .
          :2024 :era :Past . :2025 :era :Present .
          """;

  private Atlas() {}

  /** Writes a configuration that enriches the countries from the endpoint "world". */
  public static Path configure(Path folder, String source, String world) throws IOException {
    return Files.writeString(
        folder.resolve("quboid.yaml"),
        """
        catalogs:
          Test:
            sources: '%s'
            remotes:
              world: {url: '%s', retries: 0}
            cubes:
              Sales:
                measures:
                  Cities: {distinct: city}
                dimensions:
                  Store:
                    levels:
                      country:
                        remotes:
                          world:
                            attributes:
                              area: {property: 'http://example.org/area', numeric: true}
                            rollUps:
                              continent:
                                property: http://example.org/continent
                                attributes: {code: 'http://example.org/code'}
                              currency: http://example.org/currency
                  Time:
                    levels:
                      year:
                        type: years
                        remotes:
                          world:
                            rollUps: {era: 'http://example.org/era'}
                sets:
                  Largest: TopCount(Store.continent.continent.Members, 1, Measures.amount)
        """
            .formatted(source, world));
  }
}
