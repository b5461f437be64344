import { h } from "preact";
import { useState } from "preact/hooks";
import { checkbox, Dialog } from "../common/controls.js";
import { useMemberPages } from "../common/members.js";
import { Empty, Failure, Loading } from "../common/notices.js";
import { button, classes, div, footer, li, option, select, span, ul } from "../common/tags.js";
import { number } from "../common/words.js";

const MOST_CHIPS = 12;

/** Chooses the members that a field keeps or leaves out, on any level. Without any, it may stand at a usual one. */
export function Filter({ cube, field, usual, apply, close }) {
  const [level, setLevel] = useState(() => cube.level(field.filter?.members[0]?.level ?? field.level));
  const [chosen, setChosen] = useState(field.filter?.members ?? []);
  const [exclude, setExclude] = useState(field.filter?.exclude ?? false);
  const { request, searchBox, pager } = useMemberPages(cube, level);
  const listed = request.data?.members ?? [];
  const names = new Set(chosen.map((member) => member.uniqueName));

  const untick = (member) => setChosen(chosen.filter((other) => other.uniqueName !== member.uniqueName));
  function tick(members) {
    const added = members.filter((member) => !names.has(member.uniqueName));
    setChosen([
      ...chosen,
      ...added.map(({ uniqueName, caption }) => ({
        uniqueName,
        caption,
        level: request.data.level.uniqueName,
      })),
    ]);
  }
  function finish() {
    apply(chosen.length > 0 ? { exclude, members: chosen } : undefined);
    close();
  }

  const { levels } = level.hierarchy;
  return h(
    Dialog,
    { title: `Filter ${cube.level(field.level).title}`, close },
    div(
      { class: "row" },
      levels.length > 1 &&
        select(
          {
            "aria-label": "Level",
            value: level.uniqueName,
            onChange: ({ target }) => setLevel(cube.level(target.value)),
          },
          levels.map((one) => option({ value: one.uniqueName }, one.caption)),
        ),
      searchBox,
    ),
    div(
      { class: "member-list", "aria-busy": request.loading },
      request.error && h(Failure, { error: request.error, retry: request.retry }),
      request.loading && !request.data && h(Loading, null, "Reading the members…"),
      request.data?.total === 0 && h(Empty, null, "No member matches."),
      ul(
        { class: classes({ stale: request.loading }), "aria-label": "Members" },
        listed.map((member) =>
          li(
            { key: member.uniqueName },
            checkbox(member.caption, names.has(member.uniqueName), (wanted) =>
              wanted ? tick([member]) : untick(member),
            ),
            span({ class: "muted" }, member.parent),
          ),
        ),
      ),
    ),
    div(
      { class: "row" },
      button({ disabled: listed.length === 0, onClick: () => tick(listed) }, `Tick these ${listed.length}`),
      button({ disabled: chosen.length === 0, onClick: () => setChosen([]) }, "Untick all"),
      pager,
    ),
    ul(
      { class: "row ticked", "aria-label": "Ticked members" },
      chosen
        .slice(-MOST_CHIPS)
        .map((member) =>
          li(
            { key: member.uniqueName, class: "chip" },
            span({ class: "name text" }, member.caption),
            button(
              { class: "plain", "aria-label": `Untick ${member.caption}`, onClick: () => untick(member) },
              "✕",
            ),
          ),
        ),
      chosen.length > MOST_CHIPS && li({ class: "muted" }, `and ${number(chosen.length - MOST_CHIPS)} more`),
      chosen.length === 0 &&
        li(
          { class: "muted" },
          `With no member ticked, ${usual ? `${usual.caption} is chosen` : "all are kept"}.`,
        ),
    ),
    footer(
      { class: "row" },
      checkbox("Keep these", !exclude, () => setExclude(false), "radio", "way"),
      checkbox("Leave these out", exclude, () => setExclude(true), "radio", "way"),
      div(
        { class: "ends" },
        button({ onClick: close }, "Cancel"),
        button({ class: "primary", onClick: finish }, "Apply"),
      ),
    ),
  );
}
