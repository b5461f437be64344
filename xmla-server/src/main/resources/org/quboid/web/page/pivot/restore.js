import { fieldsOf, hierarchyOf, tidied } from "./model.js";
import { firstPivot } from "./start.js";

export const DISPLAYS = { table: "Table", bar: "Bar", line: "Line", heat: "Heat map" };

/** Nothing but a name may pass from a link into MDX. */
const NAME = /^\[(?:[^\]]|\]\])*\](?:\.&?\[(?:[^\]]|\]\])*\])*$/;

/** Returns the pivot of a link. One that does not fit the cube is refused whole: a part would show other numbers. */
export function restored(cube, stored) {
  if (stored === undefined) {
    return { pivot: firstPivot(cube) };
  }
  try {
    return { pivot: tidied(cube, pivot(cube, stored)) };
  } catch (failure) {
    return { problem: failure instanceof Unfit ? failure.message : "It is damaged." };
  }
}

class Unfit extends Error {}

function demand(holds, reason = "It is damaged.") {
  if (!holds) {
    throw new Unfit(reason);
  }
}

function pivot(cube, stored) {
  const fields = (list) => list.map((one) => field(cube, one));
  const read = {
    rows: fields(stored.rows),
    columns: fields(stored.columns),
    filters: fields(stored.filters),
    measures: stored.measures.map((one) => measure(cube, one)),
    measuresOn: stored.measuresOn === "rows" ? "rows" : "columns",
    sort: stored.sort && {
      members: stored.sort.members.map(name),
      measure: measure(cube, stored.sort.measure),
      descending: Boolean(stored.sort.descending),
    },
    totals: Boolean(stored.totals),
    hideEmpty: Boolean(stored.hideEmpty),
    display: Object.hasOwn(DISPLAYS, stored.display) ? stored.display : "table",
  };
  const hierarchies = fieldsOf(read).map((one) => hierarchyOf(cube, one));
  demand(new Set(hierarchies).size === hierarchies.length);
  return read;
}

function field(cube, { level: levelName, expanded, filter, top }) {
  demand(!top || (Number.isInteger(top.count) && top.count > 0));
  return {
    level: level(cube, levelName),
    expanded: expanded?.map(name),
    filter: filter && {
      exclude: Boolean(filter.exclude),
      members: filter.members.map((one) => ({
        uniqueName: name(one.uniqueName),
        caption: String(one.caption),
        level: level(cube, one.level),
      })),
    },
    top: top && { count: top.count, measure: measure(cube, top.measure) },
  };
}

function level(cube, text) {
  demand(cube.level(text), `The cube has no level ${text}.`);
  return text;
}

function measure(cube, text) {
  demand(cube.measure(text), `The cube has no measure ${text}.`);
  return text;
}

function name(text) {
  demand(typeof text === "string" && NAME.test(text));
  return text;
}
