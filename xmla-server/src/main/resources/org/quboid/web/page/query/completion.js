import { members } from "../common/members.js";
import { cqlName } from "./examples.js";
import { KEYWORDS } from "./languages.js";

const MOST = 60;
const CLOSED = String.raw`&?\[(?:[^\]]|\]\])*\]`;

/** The names before the last dot, and what is typed of the next. */
const MDX_NAME = new RegExp(String.raw`((?:(?:${CLOSED}|\w+)\.)*)(&?\[(?:[^\]]|\]\])*|&|\w*)$`);
const CQL_NAME = /(\[(?:[^\]]|\]\])*|[\p{L}\w]*)$/u;
const PROPERTIES = [
  "Members",
  "Children",
  "CurrentMember",
  "Parent",
  "PrevMember",
  "NextMember",
  "FirstChild",
  "LastChild",
  "DefaultMember",
];

/** Returns what can stand at the end of a text, and how many of its characters that replaces. */
export async function completions(language, before, cube, functions, signal) {
  if (language === "cql") {
    const [typed] = before.match(CQL_NAME);
    const attributes = cube.levels.flatMap((level) => level.attributes);
    const parts = [cube, ...cube.dimensions, ...cube.levels, ...attributes, ...cube.measures];
    const names = parts.map((part) => ({ text: cqlName(part.name), name: part.name, note: part.caption }));
    return { length: typed.length, list: best([...names, ...KEYWORDS.cql.map(word)], typed) };
  }
  const [whole, path, typed] = before.match(MDX_NAME);
  const parts = [
    cube,
    ...cube.measures,
    ...cube.sets,
    ...cube.dimensions,
    ...cube.hierarchies,
    ...cube.levels,
  ];
  const named = (part) => ({ text: part.uniqueName, name: part.name, note: part.caption });
  const bracketed = /^[&[]/.test(typed);
  if (!path) {
    const words = bracketed ? [] : [...KEYWORDS.mdx.map(word), ...functions];
    return { length: whole.length, list: best([...parts.map(named), ...words], typed) };
  }
  const owner = path
    .replace(/(&?\[(?:[^\]]|\]\])*\])|\w+/g, (text, closed) => closed ?? `[${text}]`)
    .toLowerCase();
  const within = parts.filter((part) => part.uniqueName.toLowerCase().startsWith(owner)).map(named);
  const properties =
    bracketed || owner === "[measures]."
      ? []
      : PROPERTIES.map((name) => ({ text: path + name, name, shown: name }));
  const level = cube.levels.find((one) => `${one.uniqueName}.`.toLowerCase() === owner);
  const found = level
    ? (await members(cube, level, { search: bare(typed), limit: MOST }, signal)).members
    : [];
  return {
    length: whole.length,
    list: [
      ...best([...within, ...properties], typed),
      ...found.map((member) => ({ text: member.uniqueName, shown: member.caption })),
    ],
  };
}

function word(name) {
  return { text: name, name };
}

function bare(typed) {
  return typed
    .replace(/^&?\[?/, "")
    .replaceAll("]]", "]")
    .toLowerCase();
}

/** Names that begin so come before those that only hold it. */
function best(candidates, typed) {
  const wanted = bare(typed);
  const spellings = ({ name, note = "" }) => [name.toLowerCase(), note.toLowerCase()];
  const distinct = [...new Map(candidates.map((candidate) => [candidate.text, candidate])).values()];
  const begins = distinct.filter((candidate) => spellings(candidate).some((text) => text.startsWith(wanted)));
  const holds = distinct.filter(
    (candidate) => !begins.includes(candidate) && spellings(candidate).some((text) => text.includes(wanted)),
  );
  return [...begins, ...holds].slice(0, MOST);
}
