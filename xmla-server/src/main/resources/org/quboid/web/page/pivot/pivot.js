import { h } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { runToShow } from "../common/api.js";
import { provenance } from "../common/cube.js";
import { Empty, Failure, Warnings } from "../common/notices.js";
import { extent, Outcome } from "../common/outcome.js";
import { useRequest } from "../common/request.js";
import { button, div, footer, p, section, span } from "../common/tags.js";
import { Fields } from "./fields.js";
import { Filter } from "./filter.js";
import { toMdx } from "./mdx.js";
import { altered, narrowingDefault, placed, placeOf, tidied } from "./model.js";
import { restored } from "./restore.js";
import { Result } from "./result.js";
import { Toolbar } from "./toolbar.js";
import { Zones } from "./zones.js";

export function Pivot({ cube, history, dark }) {
  const { pivot, problem } = useMemo(() => restored(cube, history.view.pivot), [cube, history.view.pivot]);
  const store = (next) => history.changePivot({ catalog: cube.catalog, cube: cube.name, pivot: next });
  const reset = button({ onClick: () => store(undefined) }, "Start again");
  useUndoKeys(history);
  return problem
    ? h(
        Failure,
        { error: { kind: "invalid", message: `The pivot in this link cannot be shown. ${problem}` } },
        reset,
      )
    : h(Workspace, { cube, pivot, history, dark, reset, change: (next) => store(tidied(cube, next)) });
}

function Workspace({ cube, pivot, history, dark, reset, change }) {
  const [filtering, setFiltering] = useState(null);
  const mdx = pivot.measures.length > 0 ? toMdx(cube, pivot) : null;
  const request = useRequest(
    async (signal) => mdx && { result: await runToShow(cube, { query: mdx }, signal), pivot, mdx },
    [cube, mdx],
  );
  const filtered = filtering && placeOf(cube, pivot, filtering).field;

  function place(level, zone, before) {
    const next = placed(cube, pivot, level, zone, before);
    change(next);
    if (zone === "filters" && !placeOf(cube, next, level.hierarchy).field.filter) {
      setFiltering(level.hierarchy);
    }
  }

  const undo = history.undo && button({ onClick: history.undo }, "Undo that");
  const result = request.data?.result;
  const notes = [...defaults(cube, pivot), ...unaggregated(cube, pivot)];
  return div(
    { class: "pivot" },
    h(Fields, { cube, pivot, change, place }),
    section(
      { class: "work", "aria-label": "Pivot" },
      h(Zones, { cube, pivot, change, place, filter: setFiltering }),
      h(Toolbar, { cube, pivot, change, history, mdx }),
      h(Warnings, { messages: [...(result?.warnings ?? []), ...cube.warnings] }),
      notes.length > 0 && p({ class: "notes" }, notes.join(" ")),
      mdx
        ? h(Outcome, {
            request,
            remedies: [undo, reset],
            // An old result is drawn as it was asked, and cannot be acted on.
            show: (data) =>
              h(Result, {
                cube,
                result: data.result,
                pivot: data.mdx === mdx ? pivot : data.pivot,
                dark,
                change: data.mdx === mdx ? change : () => {},
              }),
          })
        : h(Empty, null, p(null, "Tick a measure to see numbers.")),
      footer(
        { class: "status" },
        span(
          { role: "status" },
          result && !request.loading && `${extent(result)}, ${result.milliseconds} ms`,
        ),

        span({ class: "engine" }, provenance(cube)),
      ),
    ),
    filtered &&
      h(Filter, {
        cube,
        field: filtered,
        usual: pivot.filters.includes(filtered) && narrowingDefault(filtering),
        close: () => setFiltering(null),
        apply: (filter) => change(altered(pivot, filtered, { filter })),
      }),
  );
}

/** A hierarchy that is in no zone stands at its default member, which need not be All. */
function defaults(cube, pivot) {
  return cube.hierarchies
    .filter((hierarchy) => {
      const { zone, field } = placeOf(cube, pivot, hierarchy);
      return narrowingDefault(hierarchy) && (!zone || (zone === "filters" && !field.filter));
    })
    .map((hierarchy) => `${hierarchy.dimension.caption} is ${hierarchy.defaultMember.caption} by default.`);
}

/** Such a cell looks empty, though it has observations. */
function unaggregated(cube, pivot) {
  return pivot.measures
    .map(cube.measure)
    .filter((measure) => !measure.aggregate)
    .map(({ caption }) => `“${caption}” has no aggregate, so a cell shows a value only if it has just one.`);
}

function useUndoKeys({ undo, redo }) {
  useEffect(() => {
    function press(event) {
      const key = event.key?.toLowerCase();
      const typing = event.target.closest?.("dialog, input[type=search], input[type=number]");
      if ((event.ctrlKey || event.metaKey) && !typing && (key === "z" || key === "y")) {
        event.preventDefault();
        (key === "z" && !event.shiftKey ? undo : redo)?.();
      }
    }
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, [undo, redo]);
}
