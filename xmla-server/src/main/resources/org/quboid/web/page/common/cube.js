/** Adds to the API's cube what the page looks up: each level and hierarchy knows those above it. */
export function indexed(cube, locale) {
  const hierarchies = cube.dimensions.flatMap((dimension) =>
    dimension.hierarchies.map((hierarchy) => Object.assign(hierarchy, { dimension })),
  );
  const levels = hierarchies.flatMap((hierarchy) =>
    hierarchy.levels.map((level) => Object.assign(level, { hierarchy })),
  );
  for (const level of levels) {
    level.title = title(level, levels);
  }
  return {
    ...cube,
    locale,
    hierarchies,
    levels,
    level: (name) => levels.find((level) => level.uniqueName === name),
    measure: (name) => cube.measures.find((measure) => measure.uniqueName === name),
  };
}

/** Names a level by its dimension too, where its own caption would not tell that. */
function title(level, levels) {
  const { dimension } = level.hierarchy;
  if (dimension.hierarchies.length === 1 && level.hierarchy.levels.length === 1) {
    return dimension.caption;
  }
  const shared = levels.some(
    (other) => other.caption === level.caption && other.hierarchy.dimension !== dimension,
  );
  return shared || /^Level \d+$/.test(level.caption)
    ? `${dimension.caption}: ${level.caption}`
    : level.caption;
}

/** Says what answers for a cube, and how old its data is. */
export function provenance({ engine, dataAsOf }) {
  const way = { sparql: "SPARQL", columns: "A column snapshot", spark: "A column snapshot on Spark" }[engine];
  const read =
    dataAsOf && new Date(dataAsOf).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  return read ? `${way}, on data read ${read}` : `${way}, on live data`;
}
