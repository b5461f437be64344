import { Fragment, h } from "preact";
import { useState } from "preact/hooks";
import { Chart } from "../chart/chart.js";
import { Empty } from "../common/notices.js";
import { h2, p, strong } from "../common/tags.js";
import { Table } from "../table/table.js";
import { heading, rowTitles } from "./headings.js";
import { axisOfMeasures, hierarchyOf, isSortedBy, sorted, toggled } from "./model.js";
import { Observations } from "./observations.js";

/** Draws a pivot's result as a table or a chart. */
export function Result({ cube, pivot, result, dark, change }) {
  const [opened, open] = useState(null);
  const describe = (axis, member, position) => heading(cube, pivot, axis, member, position);
  const measure = pivot.measures.length === 1 ? cube.measure(pivot.measures[0]).caption : "";
  const blank = pivot.hideEmpty && result.rows.every((row) => row.values.every((value) => value === null));
  if (blank || result.rows.length === 0 || result.columns.length === 0) {
    return h(
      Empty,
      null,
      pivot.measures.every((name) => cube.measure(name).aggregate)
        ? [
            strong(null, "No observations"),
            p(null, "Nothing passes the filters with a value for these measures."),
          ]
        : [
            strong(null, "No values"),
            p(null, "Add fields until a cell has one observation, or tick a measure with an aggregate."),
          ],
    );
  }
  if (pivot.display !== "table") {
    const hasTime = (axis) => pivot[axis].some((field) => hierarchyOf(cube, field).dimension.time);
    return h(Chart, { kind: pivot.display, result, describe, hasTime, measure, locale: cube.locale, dark });
  }
  const cell = (row, column) => [
    ...row.members.map((member, position) => ({ ...member, ...describe("rows", member, position) })),
    ...column.members.map((member, position) => ({ ...member, ...describe("columns", member, position) })),
  ];
  return h(
    Fragment,
    null,
    !axisOfMeasures(pivot) && h2({ class: "measure text" }, measure),
    h(Table, {
      result,
      titles: rowTitles(cube, pivot),
      describe,
      toggle: (member, { field }) => change(toggled(pivot, field, member.uniqueName)),
      order: (column) => isSortedBy(pivot, column) && (pivot.sort.descending ? "descending" : "ascending"),
      sort: pivot.rows.length > 0 ? (column) => change(sorted(pivot, column)) : undefined,
      open: (row, column) => open(cell(row, column)),
    }),
    opened && h(Observations, { cube, pivot, cell: opened, close: () => open(null) }),
  );
}
