import { h } from "preact";
import { useState } from "preact/hooks";
import { get } from "../common/api.js";
import { Failure, Loading } from "../common/notices.js";
import { useRequest } from "../common/request.js";
import { Snippet } from "../common/snippet.js";
import { button, code, details, div, h2, p, section, span, strong, summary } from "../common/tags.js";
import { counted } from "../common/words.js";

/** Shows what `quboid check` finds. That reads every observation, so it waits to be asked. */
export function Findings({ cube }) {
  const [wanted, setWanted] = useState(false);
  const request = useRequest(
    (signal) => (wanted ? get("check", { catalog: cube.catalog }, signal) : null),
    [wanted],
  );
  return section(
    { class: "findings", "aria-label": "Findings" },
    h2(null, "Findings"),
    !wanted &&
      div(
        { class: "row" },
        button({ class: "primary", onClick: () => setWanted(true) }, "Check the data"),
        span(
          { class: "muted" },
          "This looks for what would make a total wrong. It reads every observation of the catalog.",
        ),
      ),
    wanted && request.loading && h(Loading, null, "Checking the data…"),
    request.error && h(Failure, { error: request.error, retry: request.retry }),
    request.data && report(request.data.catalogs[0], cube),
  );
}

function report(catalog, cube) {
  const own = catalog.cubes.find((other) => other.name === cube.name);
  const findings = [own, catalog].flatMap((part) => (part ? [...part.oddities, ...part.constraints] : []));
  const checked = own?.observations == null ? "" : ` in ${counted(own.observations, "observation")}`;
  return [
    p(
      { role: "status" },
      findings.length === 0
        ? `Nothing odd was found${checked}.`
        : `${counted(findings.length, "finding")}${checked}.`,
    ),
    findings.map(finding),
  ];
}

function finding({ code: name, message, example, effect, advice, configuration, overlay }, index) {
  const fact = (heading, text) => text && p(null, strong(null, `${heading}: `), text);
  const lines = (heading, text) => text && [p(null, strong(null, heading)), h(Snippet, { text })];
  return details(
    { class: "finding", open: index === 0 },
    summary(null, code(null, name), " ", message),
    fact("Example", example),
    fact("Effect", effect),
    fact("Advice", advice),
    lines("In the configuration, under the catalog's name", configuration),
    lines("In an overlay", overlay),
  );
}
