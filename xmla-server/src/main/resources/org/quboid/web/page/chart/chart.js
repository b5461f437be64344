import { h } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Empty, Failure } from "../common/notices.js";
import { useRequest } from "../common/request.js";
import { div, p, strong } from "../common/tags.js";
import { toOptions } from "./options.js";
import { toSeries } from "./series.js";

const NAMES = { bar: "Bar chart", line: "Line chart", heat: "Heat map" };

export function Chart({ kind, result, describe, hasTime, measure, locale, dark }) {
  // The library is large, so only the first chart loads it.
  const library = useRequest(() => import("echarts"), []);
  const data = useMemo(() => toSeries(kind, result, describe, hasTime), [kind, result]);
  if (library.error) {
    return h(Failure, {
      error: { kind: "network", message: "The library that draws charts did not load. Reload the page." },
    });
  }
  if (!data.series.some((line) => line.points.some((point) => point.value !== null))) {
    return h(Empty, null, "This result has no numbers to draw.");
  }
  return div(
    { class: "chart" },
    data.note && p({ class: "muted", role: "status" }, data.note),
    library.data && h(Canvas, { echarts: library.data, kind, data, measure, locale, dark }),
  );
}

function Canvas({ echarts, kind, data, measure, locale, dark }) {
  const element = useRef();
  const [tip, setTip] = useState(null);
  useEffect(() => {
    const chart = echarts.init(element.current);
    chart.setOption(toOptions(kind, data, { measure, locale, dark }));
    chart.on("mousemove", ({ seriesIndex, dataIndex, value, event }) => {
      const [column, row] = kind === "heat" ? value : [dataIndex, seriesIndex];
      const line = data.series[row];
      const side = event.offsetX > chart.getWidth() / 2 ? "-100% - 12px" : "12px";
      setTip({
        place: [line.name, data.categories[column]].filter(Boolean).join(", "),
        value: line.points[column].formatted,
        style: { left: `${event.offsetX}px`, top: `${event.offsetY}px`, translate: `calc(${side}) -50%` },
      });
    });
    chart.on("mouseout", () => setTip(null));
    const watcher = new ResizeObserver(() => chart.resize());
    watcher.observe(element.current);
    return () => {
      watcher.disconnect();
      chart.dispose();
      setTip(null);
    };
  }, [data, dark]);
  return div(
    { class: "plot" },
    div({
      ref: element,
      class: "canvas",
      role: "img",
      "aria-label": `${NAMES[kind]}. The table has its numbers.`,
    }),
    tip &&
      div({ class: "tip", role: "tooltip", style: tip.style }, div(null, tip.place), strong(null, tip.value)),
  );
}
