import { h } from "preact";
import { useRef, useState } from "preact/hooks";
import { run } from "./api.js";
import { Dialog, Menu } from "./controls.js";
import { Failure, Loading } from "./notices.js";
import { div } from "./tags.js";

/** Without this mark, Excel reads a CSV file in a legacy encoding. */
const BYTE_ORDER_MARK = "\ufeff";

export function Export({ cube, query }) {
  const [state, setState] = useState(null);
  const controller = useRef();

  async function save(format) {
    const own = new AbortController();
    controller.current = own;
    setState({});
    try {
      const file = await run(cube, { query, format }, own.signal);
      download(
        format === "csv" ? new Blob([BYTE_ORDER_MARK, file], { type: file.type }) : file,
        `${cube.name}.${format}`,
      );
      setState(null);
    } catch (error) {
      setState(own.signal.aborted ? null : { error });
    }
  }

  function stop() {
    controller.current.abort();
    setState(null);
  }

  return div(
    null,
    h(Menu, {
      name: "Export",
      text: "Export ▾",
      items: [
        ["CSV", () => save("csv")],
        ["Excel workbook (XLSX)", () => save("xlsx")],
      ],
    }),
    state &&
      (state.error
        ? h(Dialog, { title: "Export", close: stop }, h(Failure, { error: state.error }))
        : div({ class: "exporting" }, h(Loading, { cancel: stop }, "Exporting…"))),
  );
}

function download(file, name) {
  const address = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
