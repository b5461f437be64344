import { useState } from "preact/hooks";
import { button, div, pre } from "./tags.js";

export function Snippet({ text }) {
  const [copied, setCopied] = useState(null);
  // A browser offers the clipboard only on the loopback or over HTTPS.
  const copy = () => navigator.clipboard.writeText(text).then(() => setCopied(text));
  return div(
    { class: "snippet" },
    pre(null, text),
    navigator.clipboard && button({ onClick: copy }, copied === text ? "Copied" : "Copy"),
  );
}
