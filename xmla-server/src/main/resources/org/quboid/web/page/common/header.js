import { h } from "preact";
import { useState } from "preact/hooks";
import { Connect } from "./connect.js";
import { Tabs } from "./controls.js";
import { button, div, header, img, option, select, strong } from "./tags.js";

const TABS = { pivot: "Pivot", explorer: "Explorer", query: "Query" };

export function Header({ cubes, chosen, cube, history, theme }) {
  const [connecting, setConnecting] = useState(false);
  const { view } = history;
  return header(
    { class: "top" },
    div(
      { class: "brand" },
      img({ src: "page/icon.svg", alt: "", width: 24, height: 24 }),
      strong(null, "Quboid"),
    ),
    cubeChoice(cubes, chosen, history),
    h(Tabs, {
      name: "View",
      prefix: "tab",
      tabs: TABS,
      chosen: view.tab,
      choose: (tab) => history.change({ tab }),
    }),
    div(
      { class: "ends" },
      cube && languageChoice(cube, history),
      button({ "aria-pressed": theme.dark, onClick: theme.toggle }, "Dark"),
      button({ disabled: !cube, onClick: () => setConnecting(true) }, "Connect"),
    ),
    connecting && cube && h(Connect, { cube, close: () => setConnecting(false) }),
  );
}

function cubeChoice(cubes, chosen, history) {
  const severalCatalogs = cubes.some((other) => other.catalog !== cubes[0].catalog);
  const isNamesake = (one) =>
    cubes.some((other) => other !== one && other.caption === one.caption && other.catalog === one.catalog);
  return select(
    {
      "aria-label": "Cube",
      class: "cubes",
      value: cubes.findIndex((other) => other.catalog === chosen.catalog && other.name === chosen.name),
      onChange({ target }) {
        const { catalog, name } = cubes[target.value];
        history.open({ catalog, cube: name, tab: history.view.tab, locale: history.view.locale });
      },
    },
    cubes.map((one, index) =>
      option(
        { value: index },
        severalCatalogs && `${one.catalog}: `,
        one.caption,
        isNamesake(one) && ` (${one.name})`,
      ),
    ),
  );
}

function languageChoice(cube, history) {
  const chosen = history.view.locale ?? "";
  const tags = [...new Set([...cube.languages, chosen])].filter(Boolean);
  return (
    tags.length > 0 &&
    select(
      {
        "aria-label": "Language of labels",
        value: chosen,
        onChange: ({ target }) => history.change({ locale: target.value || undefined }),
      },
      option({ value: "" }, "Browser's language"),
      tags.map((tag) => option({ value: tag }, languageName(tag))),
    )
  );
}

function languageName(tag) {
  try {
    return new Intl.DisplayNames([tag], { type: "language" }).of(tag);
  } catch {
    return tag;
  }
}
