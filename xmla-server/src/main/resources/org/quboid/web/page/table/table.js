import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { classes, col, colgroup, div, table, tbody, thead } from "../common/tags.js";
import { bodyRow, gapRow, headingRow } from "./cells.js";
import { moved, reveal, within } from "./keys.js";
import { inSight, measured, ROW_HEIGHT } from "./layout.js";

const ROOM_FOR_NUMBERS = 260;
const plain = (_axis, member) => ({ text: member.caption });

/** Draws the part of a result that is in sight. A pivot also says what its headings and cells do. */
export function Table({ result, titles = result.rowTitles, describe = plain, toggle, sort, order, open }) {
  const element = useRef();
  const id = useId();
  const [port, setPort] = useState({ top: 0, left: 0, width: 1600, height: 900 });
  const [wanted, setActive] = useState({ row: 0, column: 0 });
  const layout = useMemo(() => measured(result, titles, describe), [result]);

  function look() {
    const { scrollTop, scrollLeft, clientWidth, clientHeight } = element.current;
    setPort({ top: scrollTop, left: scrollLeft, width: clientWidth, height: clientHeight });
  }
  useLayoutEffect(() => {
    const watcher = new ResizeObserver(look);
    watcher.observe(element.current);
    return () => watcher.disconnect();
  }, []);

  const headingRows = result.columns[0].members.length;
  const bounds = {
    firstRow: -headingRows,
    lastRow: result.rows.length - 1,
    firstColumn: -titles.length,
    lastColumn: result.columns.length - 1,
  };
  const active = within(wanted, bounds);

  /** Enter and a click sort by a column where they can. The space bar always expands. */
  function act({ row, column }, expands) {
    setActive({ row, column });
    if (row >= 0 && column >= 0) {
      if (result.rows[row].values[column] !== null) {
        open?.(result.rows[row], result.columns[column]);
      }
    } else if (row === -1 && column >= 0 && sort && !expands) {
      sort(result.columns[column]);
    } else if (row >= 0 || column >= 0) {
      const [axis, tuple, position] =
        row >= 0
          ? ["rows", result.rows[row], column + titles.length]
          : ["columns", result.columns[column], row + headingRows];
      const heading = describe(axis, tuple.members[position], position);
      if (heading.expanded !== undefined) {
        toggle(tuple.members[position], heading);
      }
    }
  }

  function press(event) {
    const next = moved(active, event, bounds, port.height);
    if (next) {
      setActive(next);
      reveal(element.current, next, layout, headingRows);
    } else if (event.key === "Enter" || event.key === " ") {
      act(active, event.key === " ");
    } else {
      return;
    }
    event.preventDefault();
  }

  const sight = inSight(layout, result.rows.length, port);
  const topRow = Math.ceil(port.top / ROW_HEIGHT);
  const drawn = {
    result,
    titles,
    describe,
    toggle,
    sort,
    order,
    open,
    layout,
    sight,
    topRow,
    headingRows,
    active,
    id,
    act,
  };
  const { starts } = layout;
  const widths = [
    ...layout.titleWidths,
    starts[sight.columns[0]],
    ...sight.columns.map((index) => starts[index + 1] - starts[index]),
    starts.at(-1) - starts[sight.columns.at(-1) + 1],
  ];
  return div(
    {
      ref: element,
      // Headings that stayed in place would leave no room for the numbers.
      class: classes({ grid: true, crowded: port.width - layout.titlesWidth < ROOM_FOR_NUMBERS }),
      role: "grid",
      tabIndex: 0,
      "aria-label": "Result",
      "aria-rowcount": headingRows + result.rows.length,
      "aria-colcount": titles.length + result.columns.length,
      "aria-activedescendant": id,
      onScroll: look,
      onKeyDown: press,
    },
    table(
      { style: { width: `${layout.titlesWidth + starts.at(-1)}px` } },
      colgroup(
        null,
        widths.map((width) => col({ style: { width: `${width}px` } })),
      ),
      thead(
        null,
        result.columns[0].members.map((_, position) => headingRow(drawn, position)),
      ),
      tbody(
        null,
        gapRow(sight.rows[0]),
        sight.rows.map((index) => bodyRow(drawn, index)),
        gapRow(result.rows.length - 1 - sight.rows.at(-1)),
      ),
    ),
  );
}
