import { button, details, div, li, p, span, strong, summary, ul } from "./tags.js";
import { counted } from "./words.js";

const HEADINGS = {
  invalid: "This cannot be answered",
  unsupported: "Quboid does not support this",
  store: "The data's store failed",
  timeout: "This took too long",
  cancelled: "Cancelled",
  network: "No connection",
};

export function Loading({ cancel, children }) {
  return div(
    { class: "loading", role: "status" },
    span({ class: "spinner" }),
    children,
    cancel && button({ onClick: cancel }, "Cancel"),
  );
}

export function Empty({ children }) {
  return div({ class: "state", role: "status" }, children);
}

export function Notice({ children }) {
  return p({ class: "notice", role: "alert" }, children);
}

export function Failure({ error, retry, children }) {
  return div(
    { class: error.kind === "cancelled" ? "state" : "state failure", role: "alert" },
    strong(null, HEADINGS[error.kind] ?? "Quboid has a bug"),
    p(null, error.line && `Line ${error.line}, column ${error.column}: `, error.message),
    div(
      { class: "row" },
      retry && error.kind !== "invalid" && button({ onClick: retry }, "Try again"),
      children,
    ),
  );
}

/** The first shows at once, since it may change what the numbers mean. */
export function Warnings({ messages }) {
  const all = [...new Set(messages)];
  return (
    all.length > 0 &&
    details(
      { class: "warnings" },
      summary(null, strong(null, counted(all.length, "warning")), span({ class: "first" }, all[0])),
      ul(
        null,
        all.map((message) => li(null, message)),
      ),
    )
  );
}
