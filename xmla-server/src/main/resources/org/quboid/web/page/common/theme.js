import { useEffect, useLayoutEffect, useState } from "preact/hooks";

const KEY = "quboid-theme";

/** A browser may forbid storage, and the choice then lasts as long as the page. */
function stored(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

/** Follows the system until the user chooses. */
export function useTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const [systemDark, setSystemDark] = useState(system.matches);
  const [chosen, setChosen] = useState(() => stored((storage) => storage.getItem(KEY)));
  const dark = chosen ? chosen === "dark" : systemDark;
  useEffect(() => system.addEventListener("change", (event) => setSystemDark(event.matches)), []);
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = dark ? "dark" : "light";
  }, [dark]);
  return {
    dark,
    toggle() {
      const other = dark ? "light" : "dark";
      stored((storage) => storage.setItem(KEY, other));
      setChosen(other);
    },
  };
}
