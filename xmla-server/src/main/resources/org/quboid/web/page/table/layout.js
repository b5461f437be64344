export const ROW_HEIGHT = 28;
const INDENT = 18;
const CHARACTER = 7.6;
const SAMPLED_CELLS = 50_000;

const clamped = (width, least, most) => Math.round(Math.max(least, Math.min(most, width)));

/** Gives each column a fixed width, so that only the cells in sight need to be drawn. */
export function measured(result, titles, describe) {
  const step = Math.ceil((result.rows.length * Math.max(1, result.columns.length)) / SAMPLED_CELLS);
  const sample = result.rows.filter((_, index) => index % step === 0 || index === result.rows.length - 1);
  const widest = (width) => sample.reduce((most, row) => Math.max(most, width(row)), 0);
  const headingWidth = ({ text }) => text.length * CHARACTER;

  const titleWidths = titles.map((title, position) => {
    const members = widest((row) => {
      const heading = describe("rows", row.members[position], position);
      return headingWidth(heading) + (heading.indent ?? 0) * INDENT + 46;
    });
    return clamped(Math.max(members, title.length * CHARACTER + 24), 90, 340);
  });
  const isText = result.columns.map((_, index) =>
    sample.some((row) => typeof row.values[index] === "string"),
  );
  const starts = [0];
  result.columns.forEach((column, index) => {
    const heading = Math.max(
      ...column.members.map((member, position) => headingWidth(describe("columns", member, position))),
    );
    const values = widest((row) => row.formatted[index].length) * (CHARACTER + 0.6) + 22;
    starts.push(starts[index] + clamped(Math.max(Math.min(heading + 54, 240), values), 72, 520));
  });
  return { titleWidths, titlesWidth: titleWidths.reduce((sum, width) => sum + width, 0), starts, isText };
}

/** Returns the rows and columns in sight, and some more on each side for a quick scroll. */
export function inSight({ starts, titlesWidth }, rowCount, { top, left, width, height }) {
  const between = (first, last) =>
    Array.from({ length: Math.max(0, last - first) }, (_, index) => first + index);
  const firstRow = Math.min(Math.max(0, Math.floor(top / ROW_HEIGHT) - 12), Math.max(0, rowCount - 1));
  const firstColumn = Math.min(
    Math.max(
      0,
      starts.findLastIndex((start) => start <= left - titlesWidth - 200),
    ),
    starts.length - 2,
  );
  const beyond = starts.findIndex((start) => start > left + width + 200);
  return {
    rows: between(firstRow, Math.min(rowCount, firstRow + Math.ceil(height / ROW_HEIGHT) + 24)),
    columns: between(firstColumn, beyond < 0 ? starts.length - 1 : Math.max(beyond, firstColumn + 1)),
  };
}

export function indentation({ indent = 0 }) {
  return { paddingLeft: `${6 + indent * INDENT}px` };
}

/** Whether two tuples agree up to and including a position. */
export function share(one, other, position) {
  return one.members
    .slice(0, position + 1)
    .every((member, index) => member.uniqueName === other.members[index].uniqueName);
}
