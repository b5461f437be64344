import { h } from "preact";
import { Menu } from "../common/controls.js";
import { button, div, li, span, ul } from "../common/tags.js";
import { counted } from "../common/words.js";
import { dragged, target } from "./drag.js";
import { altered, axisOfMeasures, removed, withMeasure, ZONES } from "./model.js";

const MEASURES = "measures";

/** Shows the fields of the rows, the columns and the filters. */
export function Zones({ cube, pivot, change, place, filter }) {
  function receive(name, zone, before) {
    if (cube.level(name)) {
      place(cube.level(name), zone, before);
    } else if (zone !== "filters" && (name === MEASURES || cube.measure(name))) {
      const chosen =
        name === MEASURES || pivot.measures.includes(name) ? pivot : withMeasure(pivot, name, true);
      change({ ...chosen, measuresOn: zone });
    }
  }

  function chip(zone, field, index) {
    const level = cube.level(field.level);
    const name = level.title;
    const alter = (parts) => () => change(altered(pivot, field, parts));
    return li(
      {
        key: field.level,
        class: "chip",
        ...dragged(field.level),
        ...target((other) => receive(other, zone, field)),
      },
      button(
        {
          class: "plain name",
          title: `${name}: filter its members`,
          "aria-label": `Filter ${name}`,
          onClick: () => filter(level.hierarchy),
        },
        span({ class: "text" }, name),
        span({ class: "narrowed" }, narrowing(cube, field, zone)),
      ),
      h(Menu, {
        name: `Options of ${name}`,
        text: "▾",
        items: [
          ["Filter…", () => filter(level.hierarchy)],
          field.filter && ["Clear the filter", alter({ filter: undefined })],
          field.top && [`Clear the top ${field.top.count}`, alter({ top: undefined })],
          field.expanded?.length > 0 && ["Collapse all", alter({ expanded: undefined })],
          index > 0 && ["Move forward", () => place(level, zone, pivot[zone][index - 1])],
          ...Object.entries(ZONES).map(
            ([other, text]) => other !== zone && [`Move to ${text.toLowerCase()}`, () => place(level, other)],
          ),
        ],
      }),
      button(
        { class: "plain", "aria-label": `Remove ${name}`, onClick: () => change(removed(pivot, field)) },
        "✕",
      ),
    );
  }

  function measuresChip(zone) {
    const other = zone === "rows" ? "columns" : "rows";
    return li(
      { class: "chip measures", ...dragged(MEASURES) },
      span({ class: "name" }, counted(pivot.measures.length, "measure")),
      pivot.columns.length > 0 &&
        h(Menu, {
          name: "Options of the measures",
          text: "▾",
          items: [[`Move to ${other}`, () => receive(MEASURES, other)]],
        }),
    );
  }

  return div(
    { class: "zones" },
    Object.entries(ZONES).map(([zone, text]) =>
      div(
        { class: "zone", role: "group", "aria-label": text, ...target((name) => receive(name, zone)) },
        span({ class: "label" }, text),
        ul(
          null,
          pivot[zone].map((field, index) => chip(zone, field, index)),
          pivot.measures.length > 1 && axisOfMeasures(pivot) === zone && measuresChip(zone),
        ),
      ),
    ),
  );
}

function narrowing(cube, { filter, top }, zone) {
  const parts = [];
  if (filter) {
    const members =
      filter.members.length > 2
        ? counted(filter.members.length, "member")
        : filter.members.map((member) => member.caption).join(", ");
    parts.push(filter.exclude ? `not ${members}` : members);
  }
  if (top) {
    parts.push(`top ${top.count} by ${cube.measure(top.measure).caption}`);
  }
  return parts.join("; ") || (zone === "filters" ? "not set" : "");
}
