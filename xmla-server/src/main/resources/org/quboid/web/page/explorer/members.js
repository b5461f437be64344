import { h } from "preact";
import { useMemberPages } from "../common/members.js";
import { Empty, Failure, Loading } from "../common/notices.js";
import { classes, code, div, h2, section, table, tbody, td, th, thead, tr } from "../common/tags.js";

export function Members({ cube, level }) {
  const { request, searchBox, pager } = useMemberPages(cube, level);
  const members = request.data?.members ?? [];
  const columns = [
    ["Parent", (member) => member.parent],
    ...level.attributes.map((attribute) => [
      attribute.caption,
      (member) => member.attributes[attribute.name],
    ]),
  ].filter(([, value]) => members.some(value));
  return section(
    { "aria-label": "Members", "aria-busy": request.loading },
    div({ class: "row spread" }, h2(null, level.title), searchBox),
    request.error && h(Failure, { error: request.error, retry: request.retry }),
    request.loading && !request.data && h(Loading, null, "Reading the members…"),
    request.data?.total === 0 && h(Empty, null, "No member matches."),
    members.length > 0 &&
      div(
        { class: classes({ listing: true, stale: request.loading }), tabIndex: 0 },
        table(
          null,
          thead(
            null,
            tr(
              null,
              ["Member", ...columns.map(([name]) => name), "IRI"].map((name) => th({ scope: "col" }, name)),
            ),
          ),
          tbody(
            null,
            members.map((member) =>
              tr(
                { key: member.uniqueName },
                th({ scope: "row", title: member.uniqueName }, member.caption),
                columns.map(([, value]) => td(null, value(member))),
                td(null, code(null, member.iri)),
              ),
            ),
          ),
        ),
      ),
    pager,
  );
}
