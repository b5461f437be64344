import { h } from "preact";

/** Every child is a node or a text, so that no label is ever read as HTML. */
function tag(name, defaults) {
  return (properties, ...children) => h(name, { ...defaults, ...properties }, ...children);
}

export const aside = tag("aside");
export const button = tag("button", { type: "button" });
export const code = tag("code");
export const col = tag("col");
export const colgroup = tag("colgroup");
export const details = tag("details");
export const dialog = tag("dialog");
export const div = tag("div");
export const footer = tag("footer");
export const h2 = tag("h2");
export const h3 = tag("h3");
export const header = tag("header");
export const img = tag("img");
export const input = tag("input");
export const label = tag("label");
export const li = tag("li");
export const main = tag("main");
export const ol = tag("ol");
export const option = tag("option");
export const p = tag("p");
export const pre = tag("pre", { tabIndex: 0 });
export const section = tag("section");
export const select = tag("select");
export const span = tag("span");
export const strong = tag("strong");
export const summary = tag("summary");
export const table = tag("table");
export const tbody = tag("tbody");
export const td = tag("td");
export const th = tag("th");
export const thead = tag("thead");
export const tr = tag("tr");
export const ul = tag("ul");

/** Joins the names whose values hold. */
export function classes(names) {
  return Object.keys(names)
    .filter((name) => names[name])
    .join(" ");
}
