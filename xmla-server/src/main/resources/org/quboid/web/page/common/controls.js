import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { button, classes, dialog, div, h2, header, input, label } from "./tags.js";

/** Moves the focus among the buttons of an element, and returns the one that got it. */
function rove(event, keys, selector) {
  const step = keys[event.key];
  const items = [...event.currentTarget.querySelectorAll(selector)];
  if (!step || items.length === 0) {
    return undefined;
  }
  event.preventDefault();
  const next = items.at(
    (Math.max(items.indexOf(document.activeElement), step > 0 ? -1 : 0) + step) % items.length,
  );
  next.focus();
  return next;
}

export function Tabs({ name, prefix, tabs, chosen, choose }) {
  return div(
    {
      role: "tablist",
      "aria-label": name,
      onKeyDown: (event) => rove(event, { ArrowLeft: -1, ArrowRight: 1 }, "[role=tab]")?.click(),
    },
    Object.entries(tabs).map(([key, text]) =>
      button(
        {
          role: "tab",
          id: `${prefix}-${key}`,
          "aria-selected": key === chosen,
          tabIndex: key === chosen ? 0 : -1,
          onClick: () => choose(key),
        },
        text,
      ),
    ),
  );
}

export function checkbox(text, checked, change, type = "checkbox", name = undefined) {
  return label(
    { class: "choice" },
    input({ type, name, checked, onChange: ({ target }) => change(target.checked) }),
    text,
  );
}

/** An item is a text and what it does. */
export function Menu({ name, text, items }) {
  const [open, setOpen] = useState(false);
  const opener = useRef();
  const list = useRef();
  useLayoutEffect(() => {
    if (open) {
      const beyond = list.current.getBoundingClientRect().right - document.documentElement.clientWidth + 8;
      list.current.style.marginLeft = `${-Math.max(0, beyond)}px`;
      list.current.firstChild.focus();
    }
  }, [open]);
  function close() {
    opener.current.focus();
    setOpen(false);
  }
  return div(
    {
      class: "menu",
      onKeyDown: (event) =>
        event.key === "Escape" ? close() : rove(event, { ArrowUp: -1, ArrowDown: 1 }, "[role=menuitem]"),
      onFocusOut: (event) => event.currentTarget.contains(event.relatedTarget) || setOpen(false),
      // Safari would take the focus away on a click, and so close the menu before the click counts.
      onMouseDown: (event) => open && event.preventDefault(),
    },
    button(
      {
        ref: opener,
        "aria-label": name,
        "aria-haspopup": "menu",
        "aria-expanded": open,
        onClick: () => setOpen(!open),
      },
      text,
    ),
    open &&
      div(
        { role: "menu", ref: list },
        items.filter(Boolean).map(([words, act]) =>
          button(
            {
              role: "menuitem",
              tabIndex: -1,
              onClick() {
                close();
                act();
              },
            },
            words,
          ),
        ),
      ),
  );
}

export function Dialog({ title, wide, close, children }) {
  const element = useRef();
  const id = useId();
  useLayoutEffect(() => {
    const opened = element.current;
    opened.showModal();
    // Closing it before it goes gives the focus back to where it was.
    return () => opened.close();
  }, []);
  return dialog(
    { ref: element, class: classes({ wide }), "aria-labelledby": id, onClose: close },
    header(null, h2({ id }, title), button({ class: "plain", "aria-label": "Close", onClick: close }, "✕")),
    children,
  );
}
