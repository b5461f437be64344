import { h } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { get } from "./common/api.js";
import { indexed } from "./common/cube.js";
import { Header } from "./common/header.js";
import { useView } from "./common/history.js";
import { Failure, Loading, Notice } from "./common/notices.js";
import { useRequest } from "./common/request.js";
import { button, div, main } from "./common/tags.js";
import { useTheme } from "./common/theme.js";
import { Explorer } from "./explorer/explorer.js";
import { Pivot } from "./pivot/pivot.js";
import { Query } from "./query/query.js";

const TABS = { pivot: Pivot, explorer: Explorer, query: Query };

export function App() {
  const history = useView();
  const theme = useTheme();
  const { view } = history;
  const locale = view.locale ?? navigator.language;
  const cubes = useRequest((signal) => get("cubes", { locale }, signal), [locale]);
  const [first] = cubes.data?.cubes ?? [];
  const catalog = view.catalog ?? first?.catalog;
  const name = view.cube ?? cubes.data?.cubes.find((other) => other.catalog === catalog)?.name;
  const cube = useRequest(
    async (signal) => catalog && indexed(await get("cube", { catalog, cube: name, locale }, signal), locale),
    [catalog, name, locale],
  );
  // A cube stays on screen while its labels change language, but not while another cube loads.
  const shown = cube.data && cube.data.catalog === catalog && cube.data.name === name ? cube.data : null;
  const error = cube.error ?? cubes.error;
  useEffect(() => {
    document.title = shown ? `${shown.caption} · Quboid` : "Quboid";
  }, [shown]);

  return div(
    { class: "app" },
    h(Header, { cubes: cubes.data?.cubes ?? [], chosen: { catalog, name }, cube: shown, history, theme }),
    history.problem && h(Notice, null, history.problem),
    main(
      { id: "tab", role: "tabpanel", "aria-labelledby": `tab-${view.tab}` },
      shown
        ? h(
            Guard,
            { history },
            h(TABS[view.tab], {
              key: `${shown.catalog} ${shown.name}`,
              cube: shown,
              history,
              dark: theme.dark,
            }),
          )
        : error
          ? h(
              Failure,
              { error, retry: () => [cubes, cube].map((request) => request.retry()) },
              startOver(history),
            )
          : h(Loading, null, "Opening the cube…"),
    ),
  );
}

/** Shows a bug of the page, which would otherwise leave it half drawn. */
function Guard({ history, children }) {
  const [bug, reset] = useErrorBoundary(reportError);
  useEffect(() => {
    if (bug) {
      reset();
    }
  }, [history.view]);
  return bug
    ? h(Failure, { error: { kind: "internal", message: String(bug) } }, startOver(history))
    : children;
}

function startOver(history) {
  return button({ onClick: () => history.open({}) }, "Open the first cube");
}
