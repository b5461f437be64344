import { number } from "../common/words.js";

const LIMITS = { bar: [500, 12], line: [5000, 12], heat: [200, 100] };

/** Turns a result into categories and series. Time runs along the bottom, where there is any. */
export function toSeries(kind, result, describe, hasTime) {
  const rows = details("rows", result.rows, describe);
  const columns = details("columns", result.columns, describe);
  const acrossColumns =
    kind === "heat" ||
    (columns.length > 1 && (rows.length === 1 || (hasTime("columns") && !hasTime("rows"))));
  const [across, down] = acrossColumns ? [columns, rows] : [rows, columns];
  const [categories, series] = [across, down].map((all, index) => all.slice(0, LIMITS[kind][index]));

  function point(category, line) {
    const [row, column] = acrossColumns ? [line, category] : [category, line];
    const { values, formatted } = result.rows[row.index];
    return {
      value: typeof values[column.index] === "number" ? values[column.index] : null,
      formatted: formatted[column.index],
    };
  }

  const cut = (shown, all, noun) =>
    shown.length < all.length ? [`the first ${number(shown.length)} of ${number(all.length)} ${noun}`] : [];
  const cuts = [
    ...cut(categories, across, acrossColumns ? "columns" : "rows"),
    ...cut(series, down, acrossColumns ? "rows" : "columns"),
  ];
  return {
    categories: categories.map((category) => category.name),
    series: series.map((line) => ({
      name: line.name,
      points: categories.map((category) => point(category, line)),
    })),
    note:
      cuts.length > 0 &&
      `The chart shows ${cuts.join(", and ")}. Sort, filter or take the top few to choose them.`,
  };
}

/** Totals and expanded members are left out, since their parts are drawn. */
function details(axis, tuples, describe) {
  const seen = new Map();
  return tuples.flatMap((tuple, index) => {
    const headings = tuple.members.map((member, position) => describe(axis, member, position));
    if (headings.some((heading) => heading.total || heading.expanded)) {
      return [];
    }
    // The library would merge series of one name.
    const name = headings.map((heading) => heading.text).join(" / ");
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return [{ index, name: seen.get(name) > 1 ? `${name} (${seen.get(name)})` : name }];
  });
}
