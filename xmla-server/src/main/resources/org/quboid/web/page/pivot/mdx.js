import { axisOfMeasures, fieldsOf, hierarchyOf, narrowingDefault } from "./model.js";

const set = (items) => `{${items.join(", ")}}`;
const tuple = (members) => (members.length === 1 ? members[0] : `(${members.join(", ")})`);

export function toMdx(cube, pivot) {
  const measuresOn = axisOfMeasures(pivot);
  const axes = ["columns", "rows"].flatMap((axis) => {
    const sets = [];
    if (pivot[axis].length > 0) {
      sets.push(nested(cube, pivot[axis], pivot.totals, axis === "rows" ? pivot.sort : undefined));
    }
    if (axis === measuresOn) {
      sets.push(set(pivot.measures));
    }
    const nonEmpty = pivot.hideEmpty && pivot[axis].length > 0 ? "NON EMPTY " : "";
    return sets.length > 0 ? [`  ${nonEmpty}${sets.join("\n    * ")} ON ${axis.toUpperCase()}`] : [];
  });
  return `SELECT\n${axes.join(",\n")}\nFROM ${source(cube, pivot)}${measuresOn ? "" : `\nWHERE ${pivot.measures[0]}`}`;
}

/** The cell stands on an axis, since a top N in a subselect would follow WHERE. */
export function toDrillThrough(cube, pivot, members, mostRows) {
  const measure = cube.measure(members.find(cube.measure) ?? pivot.measures[0]);
  const stored = measure.calculated ? (cube.measures.find((other) => !other.calculated) ?? measure) : measure;
  const cell = [...members.filter((member) => !cube.measure(member)), stored.uniqueName];
  return `DRILLTHROUGH ${mostRows ? `MAXROWS ${mostRows} ` : ""}SELECT {${tuple(cell)}} ON COLUMNS\nFROM ${source(cube, pivot)}`;
}

/** Each member of a field is followed by its subtotal, and the grand total comes last. */
function nested(cube, fields, totals, sort) {
  const [first, ...rest] = fields;
  let body = members(cube, first, sort);
  if (rest.length > 0) {
    const inner = nested(cube, rest, totals, sort);
    body = sort
      ? `Generate(${body},\n    {${hierarchyOf(cube, first).uniqueName}.CurrentMember} * ${inner}, ALL)`
      : `${body}\n    * ${inner}`;
  }
  const all = fields.map((field) => hierarchyOf(cube, field).all);
  return totals && all.every(Boolean) ? `{${body},\n    ${tuple(all)}}` : body;
}

function members(cube, field, sort) {
  const key = sort ? tuple([...sort.members, sort.measure]) : field.top?.measure;
  const direction = sort && !sort.descending ? "ASC" : "DESC";
  const start = key ? `Order(${field.level}.Members, ${key}, B${direction})` : `${field.level}.Members`;
  if (!field.expanded?.length) {
    return start;
  }
  const drilled = (from) => `DrilldownMember(${from}, ${set(field.expanded)}, RECURSIVE)`;
  // Children are sorted under their own parent.
  return key
    ? `Generate(${start},\n    Order(${drilled(`{${hierarchyOf(cube, field).uniqueName}.CurrentMember}`)}, ${key}, ${direction}), ALL)`
    : drilled(start);
}

/** Subselects make every total that of what passes. A top N is taken after the filters. */
function source(cube, pivot) {
  const tops = fieldsOf(pivot)
    .filter((field) => field.top)
    .map(
      ({ level, top }) =>
        `TopCount(NonEmpty(${level}.Members, ${top.measure}), ${top.count}, ${top.measure})`,
    );
  const widened =
    pivot.sort || tops.length > 0
      ? [...pivot.rows, ...pivot.columns].flatMap((field) => whole(cube, field))
      : [];
  return [...widened, ...fieldsOf(pivot).flatMap((field) => passing(cube, field)), ...tops].reduce(
    (inner, kept) => `(SELECT ${kept} ON 0\nFROM ${inner})`,
    cube.uniqueName,
  );
}

/** Members are ranked over all that the other fields show, and not at their default members. */
function whole(cube, field) {
  const hierarchy = hierarchyOf(cube, field);
  const roots = hierarchy.all ?? `${hierarchy.levels[0].uniqueName}.Members`;
  return !field.filter && narrowingDefault(hierarchy) ? [roots] : [];
}

function passing(cube, { filter }) {
  const names = (chosen) => set(chosen.map((member) => member.uniqueName));
  if (!filter?.members.length) {
    return [];
  }
  return filter.exclude
    ? [...Map.groupBy(filter.members, (member) => member.level)].map(([level, chosen]) =>
        without(cube.level(level), names(chosen)),
      )
    : [names(filter.members)];
}

/** The rest of a level is not enough: a branch may end above it, or have a published total there. */
function without(level, chosen) {
  const upper = level.hierarchy.levels
    .filter((other) => other.depth < level.depth)
    .map(({ uniqueName }) => `Except(${uniqueName}.Members, Exists(${uniqueName}.Members, ${chosen}))`);
  const own = `Except(${level.uniqueName}.Members, ${chosen})`;
  return upper.length > 0 ? `{${[...upper, own].join(",\n    ")}}` : own;
}
