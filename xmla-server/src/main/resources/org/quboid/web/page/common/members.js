import { useState } from "preact/hooks";
import { get } from "./api.js";
import { useRequest, useSettled } from "./request.js";
import { button, div, input, span } from "./tags.js";
import { counted, number } from "./words.js";

const PAGE = 100;

export function members(cube, level, more, signal) {
  return get(
    "members",
    { catalog: cube.catalog, cube: cube.name, locale: cube.locale, level: level.uniqueName, ...more },
    signal,
  );
}

/** Searches a level on the server, a page at a time. Returns the request and its two controls. */
export function useMemberPages(cube, level) {
  const [typed, setTyped] = useState("");
  const search = useSettled(typed, 150);
  const list = `${level.uniqueName} ${search}`;
  const [page, setPage] = useState({ list, offset: 0 });
  const offset = page.list === list ? page.offset : 0;
  const request = useRequest(
    async (signal) => ({
      ...(await members(cube, level, { search, offset, limit: PAGE }, signal)),
      level,
      offset,
    }),
    [cube, list, offset],
  );
  const { total = 0, offset: first = 0 } = request.data ?? {};
  const turn = (name, to, possible) =>
    button({ disabled: !possible, onClick: () => setPage({ list, offset: to }) }, name);
  return {
    request: { ...request, loading: request.loading || typed !== search },
    searchBox: input({
      type: "search",
      autofocus: true,
      "aria-label": "Search members",
      placeholder: `Search ${counted(level.size, "member")}`,
      value: typed,
      onInput: ({ target }) => setTyped(target.value),
    }),
    pager:
      total > PAGE &&
      div(
        { class: "row pager" },
        span(
          { role: "status" },
          `${number(first + 1)} to ${number(Math.min(total, first + PAGE))} of ${number(total)}`,
        ),
        turn("Previous", offset - PAGE, offset > 0),
        turn("Next", offset + PAGE, offset + PAGE < total),
      ),
  };
}
