package org.quboid.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.quboid.testing.MockEndpoint;
import org.quboid.testing.Shop;

class SlowStorePageTest {
  private static MockEndpoint store;

  @RegisterExtension
  static final Site SITE =
      new Site(
          () -> {
            store = new MockEndpoint(Shop.SALES);
            return Site.url(store.url()) + ";Cache=false";
          });

  @AfterAll
  static void stop() {
    if (store != null) {
      store.close();
    }
  }

  @Test
  void aSlowQueryIsCancelledOnTheServerAndAFailureIsShown() throws InterruptedException {
    Visit visit = SITE.visit();
    List<String> cancels = new ArrayList<>();
    CountDownLatch asked = new CountDownLatch(1);
    CountDownLatch over = new CountDownLatch(1);
    store.handler =
        request -> {
          asked.countDown();
          over.await();
        };
    visit.find(AriaRole.BUTTON, "Swap axes").click();
    assertThat(asked.await(30, TimeUnit.SECONDS)).isTrue();
    visit.find(AriaRole.BUTTON, "Cancel").hover();
    visit.shot("loading");
    visit.page.route(
        "**/api/cancel",
        route -> {
          APIResponse reply = route.fetch();
          cancels.add(reply.text());
          route.fulfill(new Route.FulfillOptions().setResponse(reply));
        });
    visit.click("Cancel").page.waitForCondition(() -> !cancels.isEmpty());
    assertThat(cancels).containsExactly("{\"running\":true}");
    assertThat(visit.text(".outcome")).contains("The query was cancelled.");
    over.countDown();

    store.handler = request -> request.send(500, "text/plain", "Out of disk");
    assertThat(visit.click("Try again").shot("failure").text(".failure"))
        .contains("The data's store failed", "Out of disk");

    store.handler = MockEndpoint.Request::answer;
    assertThat(visit.click("Try again").table()).endsWith("Total|111|1,000|1,111");

    visit.page.route("**/api/query", route -> route.abort());
    assertThat(visit.click("Swap axes").text(".failure")).contains("Quboid does not answer");
  }
}
