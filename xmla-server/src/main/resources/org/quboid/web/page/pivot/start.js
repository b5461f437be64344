const MOST_ROWS = 300;
const MOST_COLUMNS = 40;

/** Returns a pivot that says something and fits a screen: time across, and another dimension down. */
export function firstPivot(cube) {
  const tops = cube.hierarchies
    .map((hierarchy) => hierarchy.levels.find((level) => level.size > 1))
    .filter(Boolean);
  const isTime = (level) => level.hierarchy.dimension.time;
  const across = tops.find((level) => isTime(level) && level.size <= MOST_COLUMNS);
  const others = tops.filter((level) => level.hierarchy.dimension !== across?.hierarchy.dimension);
  const fitting = others.filter((level) => level.size <= MOST_ROWS);
  const down =
    fitting.find((level) => level.hierarchy.levels.length > 1) ??
    fitting[0] ??
    others.toSorted((a, b) => a.size - b.size)[0];
  const fields = (level) => (level ? [{ level: level.uniqueName }] : []);
  return {
    rows: fields(down ?? across),
    columns: fields(down && across),
    filters: [],
    measures: [(cube.measure(cube.defaultMeasure) ?? cube.measures[0]).uniqueName],
    measuresOn: "columns",
    totals: true,
    hideEmpty: true,
    display: "table",
  };
}
