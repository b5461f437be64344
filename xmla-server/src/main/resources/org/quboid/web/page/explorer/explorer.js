import { h } from "preact";
import { provenance } from "../common/cube.js";
import { Warnings } from "../common/notices.js";
import { div, h2, p, section } from "../common/tags.js";
import { Diagram } from "./diagram.js";
import { Findings } from "./findings.js";
import { Members } from "./members.js";

export function Explorer({ cube, history }) {
  const level =
    cube.level(history.view.level) ??
    cube.levels.find((one) => one.size > 1 && one.attributes.length > 0) ??
    cube.levels[0];
  const choose = (other) =>
    history.amend({ catalog: cube.catalog, cube: cube.name, level: other.uniqueName });
  return div(
    { class: "explorer" },
    section(
      { "aria-label": "Structure" },
      h2(null, cube.caption),
      cube.description !== cube.caption && cube.description && p(null, cube.description),
      p({ class: "muted" }, provenance(cube)),
      h(Warnings, { messages: cube.warnings }),
      h(Diagram, { cube, chosen: level, choose }),
    ),
    div(
      { class: "beside" },
      level && h(Members, { key: level.uniqueName, cube, level }),
      h(Findings, { cube }),
    ),
  );
}
