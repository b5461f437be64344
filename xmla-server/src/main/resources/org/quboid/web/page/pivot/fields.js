import { h } from "preact";
import { useState } from "preact/hooks";
import { checkbox, Menu } from "../common/controls.js";
import { button, classes, details, div, h3, input, li, p, span, summary, ul } from "../common/tags.js";
import { number } from "../common/words.js";
import { dragged, target } from "./drag.js";
import { placeOf, removed, withMeasure, ZONES } from "./model.js";

const SEARCH_FROM = 20;

/** Lists what a pivot can be made of. A field that is dropped here leaves the pivot. */
export function Fields({ cube, pivot, change, place }) {
  const [search, setSearch] = useState("");
  const [roomy] = useState(() => matchMedia("(min-width: 801px)").matches);
  const found = (...parts) =>
    parts.some((part) => part.caption.toLowerCase().includes(search.trim().toLowerCase()));
  const measures = cube.measures.filter((measure) => found(measure));
  const levels = cube.levels.filter((level) => found(level, level.hierarchy, level.hierarchy.dimension));

  function takeOut(name) {
    const level = cube.level(name);
    const { field } = level ? placeOf(cube, pivot, level.hierarchy) : {};
    if (field?.level === name) {
      change(removed(pivot, field));
    }
  }

  function item(level) {
    const { zone, field } = placeOf(cube, pivot, level.hierarchy);
    const used = field?.level === level.uniqueName;
    const usual =
      level.hierarchy.dimension.time && pivot.columns.length === 0 && pivot.rows.length > 0
        ? "columns"
        : "rows";
    return li(
      { key: level.uniqueName, class: classes({ level: true, used }), ...dragged(level.uniqueName) },
      button(
        {
          class: "plain name",
          "aria-label": level.title,
          "aria-pressed": used,
          title: level.description || level.caption,
          onClick: () =>
            used ? takeOut(level.uniqueName) : place(level, zone && zone !== "filters" ? zone : usual, field),
        },
        span({ class: "text" }, level.caption),
        span({ class: "size" }, number(level.size)),
      ),
      h(Menu, {
        name: `Add ${level.title} to`,
        text: "+",
        items: Object.entries(ZONES).map(([key, text]) => [text, () => place(level, key)]),
      }),
    );
  }

  return details(
    { class: "fields", open: roomy, ...target(takeOut) },
    summary(null, "Fields"),
    cube.levels.length + cube.measures.length >= SEARCH_FROM &&
      input({
        type: "search",
        "aria-label": "Search fields",
        placeholder: "Search fields",
        value: search,
        onInput: (event) => setSearch(event.target.value),
      }),
    measures.length > 0 && h3(null, "Measures"),
    ul(
      { class: "measures" },
      measures.map(({ uniqueName, caption, description }) =>
        li(
          { key: uniqueName, title: description || caption, ...dragged(uniqueName) },
          checkbox(caption, pivot.measures.includes(uniqueName), (wanted) =>
            change(withMeasure(pivot, uniqueName, wanted)),
          ),
        ),
      ),
    ),
    [...Map.groupBy(levels, (level) => level.hierarchy.dimension)].map(([dimension, own]) => [
      h3(null, dimension.caption),
      [...Map.groupBy(own, (level) => level.hierarchy)].map(([hierarchy, chain]) => [
        dimension.hierarchies.length > 1 && div({ class: "hierarchy" }, hierarchy.caption),
        ul({ "aria-label": `${dimension.caption}: ${hierarchy.caption}` }, chain.map(item)),
      ]),
    ]),
    measures.length + levels.length === 0 && p({ class: "muted" }, "No field has that name."),
  );
}
