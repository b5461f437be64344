import { button, classes, div, span, td, th, tr } from "../common/tags.js";
import { indentation, ROW_HEIGHT, share } from "./layout.js";

const ARROWS = { descending: "↓", ascending: "↑" };

/** Each function here takes the table's properties, with its layout and what is in sight. */
export function headingRow(table, position) {
  const { result, titles, sight, headingRows } = table;
  const row = position - headingRows;
  const runs = [];
  for (const index of sight.columns) {
    if (row < -1 && runs.length > 0 && share(result.columns[index], result.columns[index - 1], position)) {
      runs.at(-1).span++;
    } else {
      runs.push({ index, span: 1 });
    }
  }
  return tr(
    { "aria-rowindex": position + 1 },
    titles.map((title, index) =>
      th(
        {
          ...cell(table, row, index - titles.length, { title: true }),
          style: sticky(table, index),
          title,
        },
        row === -1 && title,
      ),
    ),
    th({ class: "gap", "aria-hidden": true }),
    runs.map((run) => columnHeading(table, position, run)),
    th({ class: "gap", "aria-hidden": true }),
  );
}

function columnHeading(table, position, { index, span: width }) {
  const row = position - table.headingRows;
  const column = table.result.columns[index];
  const member = column.members[position];
  const heading = table.describe("columns", member, position);
  const sorts = row === -1 && table.sort;
  const order = row === -1 && table.order?.(column);
  return th(
    {
      ...cell(
        table,
        row,
        index,
        {
          total: heading.total,
          sorts,
          text: table.layout.isText[index],
          outer: row < -1,
          child: heading.indent > 0,
        },
        width,
      ),
      key: index,
      scope: "col",
      colSpan: width,
      title: sorts ? `${heading.text}: sort by this column` : heading.text,
      "aria-sort": order || undefined,
    },
    div(
      null,
      toggler(table, member, heading),
      span({ class: "text" }, heading.text),
      order && span({ class: "arrow", "aria-hidden": true }, ARROWS[order]),
    ),
  );
}

export function bodyRow(table, index) {
  const { result, titles, sight, describe } = table;
  const row = result.rows[index];
  const headings = row.members.map((member, position) => describe("rows", member, position));
  const total = headings.some((heading) => heading.total);
  return tr(
    {
      key: index,
      "aria-rowindex": table.headingRows + index + 1,
      class: classes({ total, parent: headings.some((heading) => heading.expanded) }),
    },
    headings.map((heading, position) => {
      const repeated =
        position < titles.length - 1 && index > table.topRow && share(row, result.rows[index - 1], position);
      const implied = heading.total && headings[position - 1]?.total;
      return th(
        {
          ...cell(table, index, position - titles.length, { title: true, repeated: repeated || implied }),
          scope: "row",
          title: heading.text,
          style: { ...sticky(table, position), ...indentation(heading) },
        },
        div(
          null,
          toggler(table, row.members[position], heading) || (table.toggle && span({ class: "toggle" })),
          span({ class: "text" }, heading.text),
        ),
      );
    }),
    td({ class: "gap", "aria-hidden": true }),
    sight.columns.map((column) => valueCell(table, index, column)),
    td({ class: "gap", "aria-hidden": true }),
  );
}

function valueCell(table, row, column) {
  const { values, formatted } = table.result.rows[row];
  const error = values[column]?.error;
  const text = table.layout.isText[column];
  const total = table.result.columns[column].members.some(
    (member, position) => table.describe("columns", member, position).total,
  );
  return td(
    {
      ...cell(table, row, column, { total, error, text, opens: table.open && values[column] !== null }),
      key: column,
      title: error ?? (text ? formatted[column] : undefined),
    },
    formatted[column],
  );
}

export function gapRow(rows) {
  return rows > 0 && tr({ "aria-hidden": true, class: "gap", style: { height: `${rows * ROW_HEIGHT}px` } });
}

function cell({ active, id, titles, act }, row, column, names, width = 1) {
  const isActive = active.row === row && active.column >= column && active.column < column + width;
  return {
    id: isActive ? id : undefined,
    class: classes({ ...names, active: isActive }),
    "aria-colindex": titles.length + column + 1,
    onClick: () => act({ row, column }),
  };
}

function sticky({ layout }, position) {
  return { left: `${layout.titleWidths.slice(0, position).reduce((sum, width) => sum + width, 0)}px` };
}

function toggler({ toggle }, member, heading) {
  return (
    heading.expanded !== undefined &&
    button({
      class: "plain toggle",
      tabIndex: -1,
      "aria-label": `${heading.expanded ? "Collapse" : "Expand"} ${heading.text}`,
      "aria-expanded": heading.expanded,
      onMouseDown: (event) => event.preventDefault(),
      onClick(event) {
        event.stopPropagation();
        toggle(member, heading);
      },
    })
  );
}
