import { h } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { checkbox, Tabs } from "../common/controls.js";
import { Export } from "../common/export.js";
import { button, div, input, label } from "../common/tags.js";
import { altered, rankedBy, swapped } from "./model.js";
import { DISPLAYS } from "./restore.js";

export function Toolbar({ cube, pivot, change, history, mdx }) {
  const set = (key) => (value) => change({ ...pivot, [key]: value });
  const [first] = pivot.rows;
  const top = useRef();
  // What is being typed stays, until the pivot says otherwise.
  useLayoutEffect(() => {
    top.current.value = first?.top?.count ?? "";
  }, [first]);

  function setTop({ target }) {
    const count = Math.min(Math.floor(target.valueAsNumber), 1_000_000);
    const measure = rankedBy(cube, pivot);
    change(altered(pivot, first, { top: count > 0 ? { count, measure } : undefined }));
  }

  return div(
    { class: "toolbar" },
    h(Tabs, {
      name: "Show as",
      prefix: "display",
      tabs: DISPLAYS,
      chosen: pivot.display,
      choose: set("display"),
    }),
    checkbox("Totals", pivot.totals, set("totals")),
    checkbox("Hide empty", pivot.hideEmpty, set("hideEmpty")),
    label(
      { class: "choice", title: "Keeps the largest members of the first field of the rows" },
      "Top",
      input({
        ref: top,
        type: "number",
        min: 1,
        placeholder: "all",
        disabled: !first || !mdx,

        onChange: setTop,
      }),
    ),
    button({ onClick: () => change(swapped(pivot)) }, "Swap axes"),
    div(
      { class: "ends" },
      button({ disabled: !history.undo, title: "Ctrl+Z", onClick: history.undo }, "Undo"),
      button({ disabled: !history.redo, title: "Ctrl+Y", onClick: history.redo }, "Redo"),
      button(
        {
          disabled: !mdx,
          onClick: () =>
            history.change({
              catalog: cube.catalog,
              cube: cube.name,
              tab: "query",
              language: undefined,
              mdx,
            }),
        },
        "Open as MDX",
      ),
      mdx && h(Export, { cube, query: mdx }),
    ),
  );
}
