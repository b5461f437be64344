/** Links are stored by users, so every later version must go on reading this one. */
const VERSION = 1;
const TABS = ["pivot", "explorer", "query"];

export function toLink(view) {
  return `#${encodeURIComponent(JSON.stringify({ version: VERSION, ...view }))}`;
}

/** Returns the view in an address, or the first view and why. */
export function fromLink(hash) {
  if (hash.length < 2) {
    return { view: checked({}) };
  }
  try {
    const { version, ...view } = JSON.parse(decodeURIComponent(hash.slice(1)));
    if (version > VERSION) {
      return refused(
        `This link has version ${version}, and this Quboid reads up to ${VERSION}. Use a newer Quboid.`,
      );
    }
    return version === VERSION ? { view: checked(view) } : refused("This link is not one of Quboid's.");
  } catch {
    return refused("This link is damaged, perhaps because its end was cut off.");
  }
}

function refused(reason) {
  return { view: checked({}), problem: `${reason} The first cube is shown in its place.` };
}

/** Each tab checks its own part, since that takes the cube. */
export function checked(view) {
  const text = (value) => (typeof value === "string" ? value : undefined);
  return {
    catalog: text(view.catalog),
    cube: text(view.cube),
    locale: text(view.locale),
    tab: TABS.includes(view.tab) ? view.tab : TABS[0],
    pivot: view.pivot ?? undefined,
    level: text(view.level),
    language: view.language === "cql" ? "cql" : undefined,
    mdx: text(view.mdx),
    cql: text(view.cql),
  };
}
