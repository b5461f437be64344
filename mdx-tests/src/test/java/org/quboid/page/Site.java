package org.quboid.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.quboid.driver.QuboidDataSource;
import org.quboid.server.QuboidServer;

/** A server for the tests of one class, and the Chromium that all of them share. */
final class Site implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
  private record Chromium(Playwright playwright, Browser browser) implements AutoCloseable {
    static Chromium start(Path program) {
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      return new Chromium(
          playwright,
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(program)
                      .setArgs(
                          List.of(
                              "--disable-gpu",
                              "--disable-quic",
                              "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))));
    }

    @Override
    public void close() {
      playwright.close();
    }
  }

  private final Callable<String> url;
  private final List<Visit> visits = new ArrayList<>();
  private Browser browser;
  private QuboidDataSource source;
  private QuboidServer server;

  Site(Callable<String> url) {
    this.url = url;
  }

  static Site sample() {
    return new Site(() -> "jdbc:quboid:");
  }

  static String url(Object source) {
    return QuboidDataSource.url(List.of(source.toString()), Optional.empty());
  }

  @Override
  public void beforeAll(ExtensionContext context) throws Exception {
    Path program = Programs.required("chromium", "Debian's chromium");
    browser =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.create(Site.class))
            .getOrComputeIfAbsent(Chromium.class, unused -> Chromium.start(program), Chromium.class)
            .browser();
    source = QuboidDataSource.open(url.call());
    server = QuboidServer.start(source, "127.0.0.1", 0);
  }

  String address() {
    return server.uri().toString();
  }

  Visit visit() {
    return visit(address(), options -> {});
  }

  Visit visit(String address, Consumer<Browser.NewContextOptions> choices) {
    Browser.NewContextOptions options =
        new Browser.NewContextOptions().setLocale("en-US").setViewportSize(1366, 768);
    choices.accept(options);
    Visit visit = new Visit(browser.newContext(options).newPage(), address());
    visits.add(visit);
    visit.page.navigate(address);
    return visit.settle();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    List<String> complaints = visits.stream().flatMap(visit -> visit.complaints.stream()).toList();
    visits.forEach(visit -> visit.page.context().close());
    visits.clear();
    assertThat(complaints).isEmpty();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (server != null) {
      server.close();
      source.close();
    }
  }
}
