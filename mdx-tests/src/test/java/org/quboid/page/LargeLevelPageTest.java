package org.quboid.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.quboid.testing.Cubes;
import org.quboid.testing.Shared;

/** A made-up cube of 200,000 items, where item N has the amount N. */
class LargeLevelPageTest {
  private static final int ITEMS = 200_000;

  @RegisterExtension static final Site SITE = new Site(() -> Site.url(write()) + ";Engine=columns");

  @Test
  void membersAreSearchedAndAllRowsScroll() {
    Visit visit = SITE.visit();
    assertThat(visit.table()).startsWith("item|amount", "1|1", "2|2").hasSizeLessThan(100);
    assertThat(visit.text(".status [role=status]")).startsWith("200,001 rows");
    visit.page.locator(".grid").evaluate("grid => grid.scrollTop = 28 * 123455");
    assertThat(visit.settle().shot("long").table()).contains("123456|123,456").hasSizeLessThan(100);
    visit.page.locator(".grid").focus();
    assertThat(visit.press("Control+End").text(".grid .active")).isEqualTo("20,000,100,000");

    visit.click("Filter item", "Next");
    assertThat(visit.text(".pager [role=status]")).isEqualTo("101 to 200 of 200,000");
    assertThat(visit.search("19999").page.locator(".member-list .choice").allTextContents())
        .hasSize(12)
        .startsWith("19999");
    assertThat(visit.tick("19999").tick("199999").click("Apply").table()).endsWith("Total|219,998");
  }

  private static Path write() throws IOException {
    return Files.writeString(
        Shared.project("mdx-tests/target/items.ttl"),
        Cubes.PREFIXES
            + ":Stock qb:structure [ qb:component [ qb4o:level :item ], [ qb:measure :amount ; qb4o:aggregateFunction qb4o:Sum ] ] .\n"
            + IntStream.rangeClosed(1, ITEMS)
                .mapToObj(
                    item -> ":o%d qb:dataSet :Stock ; :item :%<d ; :amount %<d .\n".formatted(item))
                .collect(joining()));
  }
}
