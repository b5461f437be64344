package org.quboid.page;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One window on the page. It notes each script error, broken policy and foreign request. */
final class Visit {
  /** The page asks after it has drawn, so it is at rest only if it stays so for some frames. */
  private static final String SETTLED =
      """
      async () => {
        const end = performance.now() + 90000;
        for (let calm = 0; calm < 3; ) {
          await new Promise(requestAnimationFrame);
          const busy = !document.querySelector("main") || document.querySelector("[aria-busy=true], .loading");
          calm = busy ? 0 : calm + 1;
          if (performance.now() > end) throw new Error("The page stays busy.");
        }
      }""";

  private static final String TABLE =
      """
      grid => [...grid.querySelectorAll("tr:not(.gap)")]
        .map(row => [...row.querySelectorAll(":scope > :not(.gap)")].map(cell => cell.textContent).join("|"))""";

  final Page page;
  final List<String> complaints = new ArrayList<>();

  Visit(Page page, String origin) {
    this.page = page;
    page.setDefaultTimeout(Integer.getInteger("quboid.patience", 30_000));
    page.onPageError(complaints::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error") && !message.location().contains("/api/")) {
            complaints.add(message.text() + " at " + message.location());
          }
        });
    page.onRequest(
        request -> {
          if (!request.url().replaceFirst("^blob:", "").startsWith(origin)) {
            complaints.add("It asked for " + request.url());
          }
        });
  }

  Visit settle() {
    page.evaluate(SETTLED);
    return this;
  }

  Locator find(AriaRole role, String name) {
    return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  Visit click(AriaRole role, String name) {
    find(role, name).click();
    return settle();
  }

  /** Clicks buttons in turn. */
  Visit click(String... names) {
    Stream.of(names).forEach(name -> click(AriaRole.BUTTON, name));
    return this;
  }

  Visit tab(String name) {
    return click(AriaRole.TAB, name);
  }

  Visit tick(String name) {
    return click(AriaRole.CHECKBOX, name);
  }

  Visit choose(String menu, String item) {
    return click(menu).click(AriaRole.MENUITEM, item);
  }

  Visit select(String name, String option) {
    find(AriaRole.COMBOBOX, name).selectOption(new SelectOption().setLabel(option));
    return settle();
  }

  Visit search(String text) {
    find(AriaRole.SEARCHBOX, "Search members").fill(text);
    return settle();
  }

  Visit press(String... keys) {
    for (String key : keys) {
      page.keyboard().press(key);
      settle();
    }
    return this;
  }

  Visit top(int count) {
    find(AriaRole.SPINBUTTON, "Top").fill(String.valueOf(count));
    return press("Enter");
  }

  Visit sortBy(String column) {
    page.locator("thead .sorts .text")
        .getByText(column, new Locator.GetByTextOptions().setExact(true))
        .first()
        .click();
    return settle();
  }

  Visit open(String value) {
    page.locator("td")
        .getByText(value, new Locator.GetByTextOptions().setExact(true))
        .first()
        .click();
    return settle();
  }

  /** Replaces the text of the editor. */
  Visit write(String query) {
    page.locator(".CodeMirror").click();
    page.keyboard().press("Control+a");
    page.keyboard().insertText(query);
    return settle();
  }

  /** Returns the drawn rows of the topmost table, with a bar between their cells. */
  List<String> table() {
    return ((List<?>) page.locator(".grid").last().evaluate(TABLE))
        .stream().map(String::valueOf).toList();
  }

  String text(String selector) {
    return page.locator(selector).textContent();
  }

  /** Returns a part of what the chart on screen was given, as JSON. */
  String chart(String part) {
    page.locator(".canvas canvas").waitFor();
    settle();
    return (String)
        page.evaluate(
            "async () => { const chart = (await import('/lib/echarts.js')).getInstanceByDom(document.querySelector('.canvas')).getOption(); return JSON.stringify("
                + part
                + "); }");
  }

  Path export(String item) {
    return page.waitForDownload(
            () -> {
              find(AriaRole.BUTTON, "Export").last().click();
              find(AriaRole.MENUITEM, item).click();
            })
        .path();
  }

  /** Saves a screenshot, if a folder for them is named. */
  Visit shot(String name) {
    String folder = System.getProperty("quboid.screenshots");
    if (folder != null) {
      page.screenshot(new Page.ScreenshotOptions().setPath(Path.of(folder, name + ".png")));
    }
    return this;
  }
}
