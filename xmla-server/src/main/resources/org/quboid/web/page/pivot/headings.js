import { axisOfMeasures, hierarchyOf } from "./model.js";

/** Says what a member at a place in a tuple of the result is to the pivot. */
export function heading(cube, pivot, axis, member, position) {
  const field = pivot[axis][position];
  if (!field) {
    return { text: member.caption };
  }
  if (member.uniqueName === hierarchyOf(cube, field).all) {
    return { text: "Total", total: true };
  }
  const expanded = member.children > 0 ? (field.expanded ?? []).includes(member.uniqueName) : undefined;
  return { text: member.caption, indent: member.depth - cube.level(field.level).depth, expanded, field };
}

/** Returns what heads the members of the rows. */
export function rowTitles(cube, pivot) {
  const titles = pivot.rows.map((field) => cube.level(field.level).title);
  return axisOfMeasures(pivot) === "rows" ? [...titles, "Measure"] : titles;
}
