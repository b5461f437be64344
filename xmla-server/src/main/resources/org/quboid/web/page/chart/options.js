const COLOURS = [
  "#3b7ddd",
  "#f08c2e",
  "#2fa37a",
  "#d9566b",
  "#9270ca",
  "#e0b421",
  "#35b1cc",
  "#a0714f",
  "#e57fc0",
  "#7f9a2c",
  "#7b8796",
  "#1f4e96",
];
const LIGHT = {
  text: "#1d2433",
  lines: "#dde2ea",
  paper: "#ffffff",
  heat: ["#eef4fd", "#7fb2f0", "#123f8c"],
};
const DARK = { text: "#e4e8f0", lines: "#333c4d", paper: "#161b25", heat: ["#1c2a42", "#3b7ddd", "#d6e7ff"] };

/** Returns what ECharts draws. Labels go onto a canvas or into a text node, and never into HTML. */
export function toOptions(kind, { categories, series }, { measure, locale, dark }) {
  const colours = dark ? DARK : LIGHT;
  const compact = new Intl.NumberFormat(locale, { notation: "compact", maximumSignificantDigits: 3 }).format;
  const textStyle = { color: colours.text };
  const labels = { ...textStyle, width: 140, overflow: "truncate", hideOverlap: true };
  const crowded = categories.length > 8 && categories.some((name) => name.length > 5);
  const common = {
    animation: false,
    color: COLOURS,
    textStyle: { ...textStyle, fontFamily: "system-ui, sans-serif" },
    xAxis: {
      type: "category",
      data: categories,
      axisLabel: { ...labels, rotate: crowded ? 35 : 0 },
      axisLine: { lineStyle: { color: colours.lines } },
    },
  };
  if (kind === "heat") {
    const cells = series.flatMap((line, row) =>
      line.points.flatMap(({ value }, column) => (value === null ? [] : [[column, row, value]])),
    );
    const values = cells.map((cell) => cell[2]);
    const [min, max] = [Math.min(0, ...values), Math.max(0, ...values)];
    return {
      ...common,
      grid: { left: 16, right: 24, top: 16, bottom: 56, containLabel: true },
      yAxis: {
        type: "category",
        inverse: true,
        data: series.map((line) => line.name || measure),
        axisLabel: { ...labels, width: 220 },
        axisLine: { show: false },
      },
      visualMap: {
        min,
        max: max > min ? max : min + 1,
        orient: "horizontal",
        left: "center",
        bottom: 4,
        text: [compact(max), compact(min)],
        formatter: compact,
        textStyle,
        inRange: { color: colours.heat },
      },
      series: [
        {
          type: "heatmap",
          data: cells,
          progressive: 0,
          label: {
            show: categories.length <= 12 && series.length <= 20,
            formatter: ({ value }) => compact(value[2]),
          },
          itemStyle: { borderColor: colours.paper, borderWidth: 1 },
        },
      ],
    };
  }
  const zooms = categories.length > 60;
  return {
    ...common,
    grid: { left: crowded ? 40 : 16, right: 24, top: 64, bottom: zooms ? 52 : 16, containLabel: true },
    legend: { show: series.length > 1, type: "scroll", top: 8, textStyle, pageTextStyle: textStyle },
    dataZoom: zooms ? [{ type: "slider", height: 22, bottom: 14, showDetail: false }] : [],
    yAxis: {
      type: "value",
      name: measure,
      nameTextStyle: { align: "left" },
      axisLabel: { ...textStyle, formatter: compact },
      splitLine: { lineStyle: { color: colours.lines } },
    },
    series: series.map((line) => ({
      type: kind,
      name: line.name,
      data: line.points.map((point) => point.value),
      barMaxWidth: 64,
      symbolSize: 7,
    })),
  };
}
