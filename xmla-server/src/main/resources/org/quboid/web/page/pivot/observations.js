import { h } from "preact";
import { runToShow } from "../common/api.js";
import { Dialog } from "../common/controls.js";
import { Export } from "../common/export.js";
import { Empty } from "../common/notices.js";
import { Outcome } from "../common/outcome.js";
import { useRequest } from "../common/request.js";
import { div, span } from "../common/tags.js";
import { counted, number } from "../common/words.js";
import { Table } from "../table/table.js";
import { toDrillThrough } from "./mdx.js";

const MOST_ROWS = 1000;

export function Observations({ cube, pivot, cell, close }) {
  const names = cell.map((member) => member.uniqueName);
  const query = toDrillThrough(cube, pivot, names, MOST_ROWS + 1);
  const request = useRequest((signal) => runToShow(cube, { query }, signal), [query]);
  const count = request.data?.rows.length;
  const place = cell.filter((member) => !member.total).map((member) => member.text);
  return h(
    Dialog,
    { title: `Observations: ${place.join(", ") || "all"}`, wide: true, close },
    div(
      { class: "row spread" },
      span(
        { role: "status" },
        count > MOST_ROWS
          ? `The first ${number(MOST_ROWS)} observations. An export has more.`
          : count > 0 && counted(count, "observation"),
      ),
      h(Export, { cube, query: toDrillThrough(cube, pivot, names) }),
    ),
    h(Outcome, {
      request,
      show: (result) =>
        count === 0
          ? h(Empty, null, "This cell has no observations.")
          : h(Table, { result: numbersFirst(result) }),
    }),
  );
}

/** The measures would else stand far to the right, behind every level and the IRI. */
function numbersFirst(result) {
  const rank = ({ members: [{ uniqueName }] }) =>
    uniqueName.startsWith("[Measures].") ? 0 : uniqueName === "IRI" ? 2 : 1;
  const order = [...result.columns.keys()].sort(
    (one, other) => rank(result.columns[one]) - rank(result.columns[other]),
  );
  const ordered = (list) => order.map((index) => list[index]);
  const rows = result.rows
    .slice(0, MOST_ROWS)
    .map((row) => ({ ...row, values: ordered(row.values), formatted: ordered(row.formatted) }));
  return { ...result, columns: ordered(result.columns), rows };
}
