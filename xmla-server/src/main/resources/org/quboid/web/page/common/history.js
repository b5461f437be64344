import { useEffect, useState } from "preact/hooks";
import { checked, fromLink, toLink } from "./link.js";

/** Holds the view, keeps the address equal to it, and remembers each change of the pivot. */
export function useView() {
  const [state, setState] = useState(() => ({ ...fromLink(location.hash), past: [], future: [] }));
  useEffect(() => {
    const follow = () => setState({ ...fromLink(location.hash), past: [], future: [] });
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  function go(next, way = "pushState") {
    setState((now) => {
      const { past = now.past, future = now.future, view } = next(now);
      history[way](null, "", toLink(view));
      return { view, past, future };
    });
  }

  function travel(from, to) {
    // A key that is held down can ask for more steps than there are.
    go((now) =>
      now[from].length === 0
        ? now
        : {
            view: { ...now.view, pivot: now[from].at(-1) },
            [from]: now[from].slice(0, -1),
            [to]: [...now[to], now.view.pivot],
          },
    );
  }

  return {
    view: state.view,
    problem: state.problem,
    /** Starts afresh, as on another cube. */
    open: (view) => go(() => ({ view: checked(view), past: [], future: [] })),
    change: (parts) => go((now) => ({ view: { ...now.view, ...parts } })),
    /** Changes the view without a step in the browser's history. */
    amend: (parts) => go((now) => ({ view: { ...now.view, ...parts } }), "replaceState"),
    changePivot: (parts) =>
      go((now) => ({ view: { ...now.view, ...parts }, past: [...now.past, now.view.pivot], future: [] })),
    undo: state.past.length > 0 ? () => travel("past", "future") : undefined,
    redo: state.future.length > 0 ? () => travel("future", "past") : undefined,
  };
}
