import { h } from "preact";
import { Failure, Loading } from "./notices.js";
import { classes, div } from "./tags.js";
import { counted, number } from "./words.js";

/** Shows a request's data, faded while newer data is on its way, or why there is none. */
export function Outcome({ request, remedies, show }) {
  return div(
    { class: "outcome", "aria-busy": request.loading },
    request.error
      ? h(Failure, { error: request.error, retry: request.retry }, remedies)
      : request.data &&
          div({ class: classes({ content: true, stale: request.loading }) }, show(request.data)),
    request.loading && h(Loading, { cancel: request.cancel }, "Running the query…"),
  );
}

/** Says how large a result is, and how much of it is shown. */
export function extent(result) {
  const rows = counted(result.rowCount, "row");
  const shown =
    result.rows.length < result.rowCount
      ? `The first ${number(result.rows.length)} of ${rows} (an export has all)`
      : rows;
  return `${shown}, ${counted(result.columns.length, "column")}`;
}
