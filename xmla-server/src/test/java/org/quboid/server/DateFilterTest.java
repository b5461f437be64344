package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.driver.QuboidDataSource;
import org.quboid.testing.Cubes;

/** Made-up days: some tell their date by key, some by an attribute, and some not at all. */
class DateFilterTest {
  private static final String DAYS =
      Cubes.PREFIXES
          + """
          :Sales qb:structure [ qb:component [ qb4o:level :saleDay, :dueDay, :paidDay ],
            [ qb:measure :m ; qb4o:aggregateFunction qb4o:Sum ] ] .
          :dueDay qb4o:hasAttribute :date, :weekday .
          :t1 qb4o:memberOf :dueDay ; :date "2024-02-29" ; :weekday "Thursday" .
          :t2 qb4o:memberOf :dueDay ; :date "2024-03-01" ; :weekday "Friday" .
          [] qb:dataSet :Sales ; :saleDay :d20240229 ; :dueDay :t2 ; :paidDay :p1 ; :m 1 .
          [] qb:dataSet :Sales ; :saleDay :d20240301 ; :dueDay :t1 ; :paidDay :p2 ; :m 10 .
          """;

  @Test
  void onlyDaysThatTellTheirDatesAreOfferedAndFilteredAsDates(@TempDir Path folder)
      throws Exception {
    Path file = Files.writeString(folder.resolve("sales.ttl"), DAYS);
    try (QuboidDataSource source =
            QuboidDataSource.open(
                QuboidDataSource.url(List.of(file.toString()), Optional.empty()));
        Client client = new Client(source)) {
      assertThat(
              client
                  .discover(
                      "MDSCHEMA_PROPERTIES",
                      Client.tag("PROPERTY_NAME", "MEMBER_VALUE") + Client.tag("DATA_TYPE", "7"))
                  .column("DIMENSION_UNIQUE_NAME"))
          .containsExactlyInAnyOrder("[saleDay]", "[dueDay]");
      assertThat(sinceMarch(client, "saleDay")).isEqualTo("10");
      assertThat(sinceMarch(client, "dueDay")).isEqualTo("1");
    }
  }

  /** The set has All too, whose value is no date. */
  private static String sinceMarch(Client client, String days) throws Exception {
    return client
        .execute(
            """
            SELECT FROM (SELECT Filter([%s].AllMembers,
              [%<s].CurrentMember.MemberValue >= CDate("2024-03-01")) ON 0 FROM [Sales])
            """
                .formatted(days))
        .one("//Cell/Value");
  }
}
