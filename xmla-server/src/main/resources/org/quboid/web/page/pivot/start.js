const MOST_ROWS = 300;
const MOST_COLUMNS = 40;
const MOST_CELLS = 20_000;

const fitsAcross = (level) => level.hierarchy.dimension.time && level.size <= MOST_COLUMNS;

/** Returns a pivot that says something and fits a screen. */
export function firstPivot(cube) {
  const usual = cube.measure(cube.defaultMeasure) ?? cube.measures[0];
  const { rows, columns, measure, totals } = everyValue(cube, usual) ?? overview(cube, usual);
  const fields = (levels) => levels.filter(Boolean).map((level) => ({ level: level.uniqueName }));
  return {
    rows: fields(rows),
    columns: fields(columns),
    filters: [],
    measures: [measure.uniqueName],
    measuresOn: "columns",
    totals,
    hideEmpty: true,
    display: "table",
  };
}

/** Time runs across, and another dimension down. */
function overview(cube, measure) {
  const tops = cube.hierarchies
    .map((hierarchy) => hierarchy.levels.find((level) => level.size > 1))
    .filter(Boolean);
  const across = tops.find(fitsAcross);
  const others = tops.filter((level) => level.hierarchy.dimension !== across?.hierarchy.dimension);
  const fitting = others.filter((level) => level.size <= MOST_ROWS);
  const down =
    fitting.find((level) => level.hierarchy.levels.length > 1) ??
    fitting[0] ??
    others.toSorted((a, b) => a.size - b.size)[0];
  return { rows: [down ?? across], columns: [down && across], measure, totals: true };
}

/**
 * Without an aggregate, an overview could only count observations. So a small cube shows each one's
 * value. A virtual cube, which has several counts, may have no cell at the bottom of all dimensions.
 */
function everyValue(cube, usual) {
  const measure = cube.measures.find((one) => !one.aggregate);
  const counts = cube.measures.filter((one) => one.aggregate === "count");
  const bottoms = cube.dimensions
    .map((dimension) => dimension.hierarchies[0].levels.at(-1))
    .filter((level) => level?.size > 1);
  const cells = bottoms.reduce((product, level) => product * level.size, 1);
  if (!measure || counts.length > 1 || counts[0] !== usual || cells > MOST_CELLS) {
    return undefined;
  }
  const across = bottoms.length > 1 && bottoms.find(fitsAcross);
  return { rows: bottoms.filter((level) => level !== across), columns: [across], measure, totals: false };
}
