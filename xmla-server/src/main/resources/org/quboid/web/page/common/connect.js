import { h } from "preact";
import { useState } from "preact/hooks";
import { Dialog, Tabs } from "./controls.js";
import { Snippet } from "./snippet.js";
import { div, li, ol, p } from "./tags.js";

const CLIENTS = { excel: "Excel", saiku: "Saiku", java: "Java", python: "Python", r: "R" };

export function Connect({ cube, close }) {
  const [client, choose] = useState("excel");
  return h(
    Dialog,
    { title: "Connect to this server", close },
    h(Tabs, { name: "Client", prefix: "client", tabs: CLIENTS, chosen: client, choose }),
    div({ class: "connect", role: "tabpanel", "aria-labelledby": `client-${client}` }, guide(client, cube)),
  );
}

function guide(client, cube) {
  const xmla = new URL("xmla", location.href).href;
  const api = quoted(new URL("api/query", location.href).href);
  const url = `jdbc:xmla:Server=${xmla};Catalog=${/[;'"=]|^\s|\s$/.test(cube.catalog) ? `'${cube.catalog.replaceAll("'", "''")}'` : cube.catalog}`;
  const mdx = quoted(`SELECT ${cube.defaultMeasure} ON COLUMNS FROM ${cube.uniqueName}`);
  switch (client) {
    case "excel":
      return ol(
        null,
        li(null, "In Excel for Windows, choose Data > Get Data > From Database > From Analysis Services."),
        li(null, "Give this as the server's name, and keep the default log-on.", h(Snippet, { text: xmla })),
        li(
          null,
          `Choose the database “${cube.catalog}” and the cube “${cube.name}”, then PivotTable Report.`,
        ),
      );
    case "saiku":
      return [
        p(null, "Add a data source with these lines."),
        h(Snippet, {
          text: `type=OLAP\nname=Quboid\ndriver=org.olap4j.driver.xmla.XmlaOlap4jDriver\nlocation=${url}`,
        }),
      ];
    case "java":
      return [
        p(null, "With olap4j and olap4j-xmla on the class path:"),
        h(Snippet, {
          text: [
            'Class.forName("org.olap4j.driver.xmla.XmlaOlap4jDriver");',
            `OlapConnection connection = DriverManager\n    .getConnection(${quoted(url)})\n    .unwrap(OlapConnection.class);`,
            `CellSet cells = connection.createStatement().executeOlapQuery(\n    ${mdx});`,
          ].join("\n"),
        }),
      ];
    case "python":
      return h(Snippet, {
        text: `import io, pandas, requests\n\nreply = requests.post(${api}, json={\n    "catalog": ${quoted(cube.catalog)}, "format": "csv",\n    "query": ${mdx}})\nreply.raise_for_status()\nframe = pandas.read_csv(io.StringIO(reply.text))`,
      });
    default:
      return h(Snippet, {
        text: `reply <- httr::POST(${api}, encode = "json", body = list(\n  catalog = ${quoted(cube.catalog)}, format = "csv",\n  query = ${mdx}))\nhttr::stop_for_status(reply)\nframe <- read.csv(text = httr::content(reply, "text"), check.names = FALSE)`,
      });
  }
}

/** Java, Python and R all read a text as JSON writes it. */
function quoted(text) {
  return JSON.stringify(text);
}
