import { h } from "preact";
import { Snippet } from "../common/snippet.js";
import { aside, classes, details, h2, h3, p, summary } from "../common/tags.js";
import { counted } from "../common/words.js";

const TITLES = { SPARQL: "Optimized SPARQL" };
const FOLDED = ["Subcube", "Naive SPARQL"];
const MOST_PARTS = 50;

/** Shows how a query was answered: a part for each subcube that it needed. */
export function Steps({ result, stale }) {
  const parts = [];
  for (const step of result?.steps ?? []) {
    if (step.title === "Algebra" || (parts.length === 0 && step.title !== "Engine")) {
      parts.push([]);
    }
    parts.at(-1)?.push(step);
  }
  return aside(
    { class: classes({ steps: true, stale }), "aria-label": "How it was answered" },
    h2(null, "How it was answered"),
    result
      ? [
          p(
            { class: "timings" },
            `${result.milliseconds} ms in the server, ${result.roundTrip} ms in all, without the cache.`,
          ),
          p({ class: "muted" }, result.steps.find((step) => step.title === "Engine")?.text),
          parts.slice(0, MOST_PARTS).map((steps, index) => part(steps, index, parts.length)),
          parts.length > MOST_PARTS &&
            p({ class: "muted" }, `${counted(parts.length - MOST_PARTS, "more subcube")} followed.`),
        ]
      : p({ class: "muted" }, "The algebra, the SPARQL or SQL, and the timings of a query show here."),
  );
}

function part(steps, index, count) {
  const time = steps.findLast((step) => step.title === "Time")?.text;
  return [
    h3(null, count > 1 ? `Subcube ${index + 1} of ${count}` : "One subcube", time && `: ${time}`),
    steps
      .filter((step) => step.title !== "Time")
      .map(({ title, text }) =>
        details(
          { open: index === 0 && !FOLDED.includes(title) },
          summary(null, TITLES[title] ?? title),
          h(Snippet, { text: text.trim() }),
        ),
      ),
  ];
}
