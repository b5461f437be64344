/**
 * A pivot is plain data, and every change returns a new one. A field is a level in one of the
 * zones, with the members that are expanded below it, its filter, and its top N.
 */
export const ZONES = { rows: "Rows", columns: "Columns", filters: "Filters" };

export function hierarchyOf(cube, field) {
  return cube.level(field.level).hierarchy;
}

/** Returns a hierarchy's default member, unless that is All. */
export function narrowingDefault({ all, defaultMember }) {
  return defaultMember.uniqueName === all ? undefined : defaultMember;
}

export function fieldsOf(pivot) {
  return Object.keys(ZONES).flatMap((zone) => pivot[zone]);
}

/** Returns the zone and the field that a hierarchy has, since it can have only one. */
export function placeOf(cube, pivot, hierarchy) {
  for (const zone of Object.keys(ZONES)) {
    const field = pivot[zone].find((other) => hierarchyOf(cube, other) === hierarchy);
    if (field) {
      return { zone, field };
    }
  }
  return {};
}

/** Returns "rows" or "columns", or nothing where a single measure needs no heading of its own. */
export function axisOfMeasures(pivot) {
  if (pivot.columns.length === 0) {
    return "columns";
  }
  if (pivot.measures.length > 1) {
    return pivot.measuresOn;
  }
  return pivot.rows.length === 0 ? "rows" : undefined;
}

function mapped(pivot, change) {
  return {
    ...pivot,
    rows: change(pivot.rows),
    columns: change(pivot.columns),
    filters: change(pivot.filters),
  };
}

export function removed(pivot, field) {
  return mapped(pivot, (fields) => fields.filter((other) => other !== field));
}

export function altered(pivot, field, parts) {
  return mapped(pivot, (fields) => fields.map((other) => (other === field ? { ...field, ...parts } : other)));
}

/** Puts a level into a zone, before a field or at the end. Its hierarchy's filter goes with it. */
export function placed(cube, pivot, level, zone, before) {
  const { field: old } = placeOf(cube, pivot, level.hierarchy);
  const field = old?.level === level.uniqueName ? old : { level: level.uniqueName, filter: old?.filter };
  const at = pivot[zone].includes(before) ? pivot[zone].indexOf(before) : pivot[zone].length;
  const others = (fields) => fields.filter((other) => other !== old);
  return {
    ...removed(pivot, old),
    [zone]: [...others(pivot[zone].slice(0, at)), field, ...others(pivot[zone].slice(at))],
  };
}

export function toggled(pivot, field, member) {
  const expanded = field.expanded ?? [];
  return altered(pivot, field, {
    expanded: expanded.includes(member)
      ? expanded.filter((other) => other !== member)
      : [...expanded, member],
  });
}

export function withMeasure(pivot, measure, wanted) {
  const others = pivot.measures.filter((other) => other !== measure);
  return { ...pivot, measures: wanted ? [...others, measure] : others };
}

export function swapped(pivot) {
  const measuresOn = (axisOfMeasures(pivot) ?? pivot.measuresOn) === "rows" ? "columns" : "rows";
  return { ...pivot, rows: pivot.columns, columns: pivot.rows, measuresOn, sort: undefined };
}

/** Returns the members and the measure by which a column of the result would sort the rows. */
function sortKey(pivot, column) {
  const names = column.members.map((member) => member.uniqueName);
  return {
    members: names.slice(0, pivot.columns.length),
    measure: names[pivot.columns.length] ?? pivot.measures[0],
  };
}

export function isSortedBy(pivot, column) {
  const { members, measure } = sortKey(pivot, column);
  return (
    pivot.sort?.measure === measure && members.every((member, index) => member === pivot.sort.members[index])
  );
}

/** Goes from largest first to smallest first, and then back to the members' own order. */
export function sorted(pivot, column) {
  const again = isSortedBy(pivot, column);
  return {
    ...pivot,
    sort: again && !pivot.sort.descending ? undefined : { ...sortKey(pivot, column), descending: !again },
  };
}

/** Returns the measure of a top N. One without an aggregate has no value over all columns, but a largest one. */
export function rankedBy(cube, pivot) {
  const measure = cube.measure(pivot.sort?.measure ?? pivot.measures[0]);
  const largest = !measure.aggregate && cube.measures.find((other) => other.name === `${measure.name} Max`);
  return (largest || measure).uniqueName;
}

/** Drops a sort whose column can no longer be there. */
export function tidied(cube, pivot) {
  const { sort, columns } = pivot;
  const holds =
    sort &&
    pivot.measures.includes(sort.measure) &&
    sort.members.length === columns.length &&
    columns.every((field, index) =>
      sort.members[index].startsWith(`${hierarchyOf(cube, field).uniqueName}.`),
    );
  return holds ? pivot : { ...pivot, sort: undefined };
}
