import { button, div, li, ol, span, strong, ul } from "../common/tags.js";
import { counted } from "../common/words.js";

/** The cube, its dimensions, and each hierarchy as a chain from the finest level to All. */
export function Diagram({ cube, chosen, choose }) {
  const node = (level) =>
    li(
      null,
      button(
        {
          class: "node",
          "aria-pressed": level === chosen,
          title: `${level.caption}\n${level.uniqueName}`,
          onClick: () => choose(level),
        },
        strong(null, level.caption),
        span({ class: "muted" }, counted(level.size, "member")),
      ),
    );
  const chain = (hierarchy) =>
    li(
      null,
      div(
        { class: "chain" },
        span({ class: "muted", title: hierarchy.uniqueName }, hierarchy.caption),
        ol(
          { "aria-label": hierarchy.caption },
          hierarchy.levels.toReversed().map(node),
          hierarchy.all && li(null, span({ class: "node all" }, "All")),
        ),
      ),
    );
  return div(
    { class: "diagram", role: "group", "aria-label": "Diagram of the cube" },
    div(
      { class: "node facts" },
      strong(null, cube.name),
      ul(
        { "aria-label": "Measures" },
        cube.measures.map((measure) =>
          li({ title: measure.description || measure.uniqueName }, measure.caption),
        ),
      ),
    ),
    ul(
      { class: "branches" },
      cube.dimensions.map((dimension) =>
        li(
          null,
          span(
            {
              class: "node dimension",
              title: `${dimension.caption}\n${dimension.description || dimension.uniqueName}`,
            },
            strong(null, dimension.caption),
          ),
          ul({ class: "branches" }, dimension.hierarchies.map(chain)),
        ),
      ),
    ),
  );
}
