import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { runToShow } from "../common/api.js";
import { Tabs } from "../common/controls.js";
import { Export } from "../common/export.js";
import { Empty, Warnings } from "../common/notices.js";
import { extent, Outcome } from "../common/outcome.js";
import { useRequest, useSettled } from "../common/request.js";
import { button, div, footer, section, span } from "../common/tags.js";
import { Table } from "../table/table.js";
import { Editor } from "./editor.js";
import { example } from "./examples.js";
import { Steps } from "./steps.js";

const LANGUAGES = { mdx: "MDX", cql: "CQL" };

export function Query({ cube, history }) {
  const language = history.view.language ?? "mdx";
  const stored = history.view[language] ?? example(language, cube);
  const own = { catalog: cube.catalog, cube: cube.name };
  // What the page itself put into the address leaves the editor alone. Anything else starts it afresh.
  const [origin, setOrigin] = useState({ language, text: stored, saved: stored, turn: 0 });
  if (origin.language !== language || origin.saved !== stored) {
    setOrigin({ language, text: stored, saved: stored, turn: origin.turn + 1 });
  }
  function save(text) {
    setOrigin((now) => ({ ...now, saved: text }));
    history.amend({ ...own, [language]: text });
  }
  const choose = (other, text) =>
    history.change({ ...own, [language]: text, language: other === "cql" ? other : undefined });
  return h(Desk, { key: origin.turn, cube, language: origin.language, first: origin.text, save, choose });
}

function Desk({ cube, language, first, save, choose }) {
  const [text, setText] = useState(first);
  const [asked, ask] = useState({ text: first });
  const settled = useSettled(text, 300);
  const lastSaved = useRef(first);
  function keep(latest) {
    if (latest !== lastSaved.current) {
      lastSaved.current = latest;
      save(latest);
    }
  }
  useEffect(() => keep(settled), [settled]);

  const request = useRequest(
    async (signal) => {
      const start = performance.now();
      const result =
        asked.text.trim() && (await runToShow(cube, { query: asked.text, explain: true }, signal));
      return result && { ...result, roundTrip: Math.round(performance.now() - start) };
    },
    [cube, asked],
  );
  const result = request.data;
  function run(latest) {
    keep(latest);
    ask({ text: latest });
  }

  return div(
    { class: "query" },
    section(
      { class: "work", "aria-label": "Query" },
      div(
        { class: "toolbar" },
        h(Tabs, {
          name: "Language",
          prefix: "language",
          tabs: LANGUAGES,
          chosen: language,
          choose: (other) => choose(other, text),
        }),
        button({ class: "primary", onClick: () => run(text) }, "Run"),
        span({ class: "muted" }, "Ctrl+Enter runs it, and Ctrl+Space completes a name."),
        div({ class: "ends" }, result && h(Export, { cube, query: asked.text })),
      ),
      h(Editor, {
        cube,
        language,
        first,
        error: text === asked.text ? request.error : undefined,
        change: setText,
        leave: keep,
        run,
      }),
      h(Warnings, { messages: [...(result?.warnings ?? []), ...cube.warnings] }),
      asked.text.trim()
        ? h(Outcome, {
            request,
            show: (data) =>
              data.rows.length > 0 && data.columns.length > 0
                ? h(Table, { result: data })
                : h(Empty, null, "The result has no cells."),
          })
        : h(Empty, null, "Write a query, and run it."),
      footer({ class: "status" }, span({ role: "status" }, result && !request.loading && extent(result))),
    ),
    h(Steps, { result, stale: request.loading }),
  );
}
