import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { get } from "../common/api.js";
import { useRequest } from "../common/request.js";
import { div } from "../common/tags.js";
import { completions } from "./completion.js";
import { defineLanguages } from "./languages.js";

const { CodeMirror } = globalThis;
defineLanguages(CodeMirror);

/** Holds its own text, which starts as `first`. */
export function Editor({ cube, language, first, error, change, leave, run }) {
  const element = useRef();
  const editor = useRef();
  const functions = useRequest((signal) => get("functions", {}, signal), []);
  const latest = useRef();
  latest.current = { cube, change, leave, run, functions: functions.data?.functions ?? [] };

  useLayoutEffect(() => {
    const complete = (own) =>
      own.showHint({
        hint: () => hints(own, language, latest.current),
        completeSingle: false,
        closeCharacters: /[(){},;]/,
      });
    const submit = (own) => latest.current.run(own.getValue());
    editor.current = CodeMirror(element.current, {
      value: first,
      mode: language,
      lineNumbers: true,
      lineWrapping: true,
      screenReaderLabel: "Query text",
      // Tab leaves the editor, as it leaves any other control.
      extraKeys: {
        "Ctrl-Enter": submit,
        "Cmd-Enter": submit,
        "Ctrl-Space": complete,
        Tab: false,
        "Shift-Tab": false,
      },
    });
    editor.current.on("change", (own) => latest.current.change(own.getValue()));
    const left = () => latest.current.leave(editor.current.getValue());
    editor.current.getInputField().addEventListener("blur", left);
    editor.current.on("inputRead", (own, { origin, text }) => {
      if (
        origin === "+input" &&
        /^[[|]$|^\.$/.test(text[0]) &&
        !/number|string|comment/.test(own.getTokenTypeAt({ ...own.getCursor(), ch: own.getCursor().ch - 1 }))
      ) {
        complete(own);
      }
    });
    return () => {
      // A removed editor may still lose the focus, and its text is then no longer the view's.
      editor.current.getInputField().removeEventListener("blur", left);
      editor.current.closeHint();
    };
  }, []);

  useEffect(() => (error?.line ? mark(editor.current, error) : undefined), [error]);
  return div({ ref: element, class: "editor" });
}

async function hints(editor, language, { cube, functions }) {
  const cursor = editor.getCursor();
  const line = editor.getLine(cursor.line);
  const calls = functions.filter(({ name }) => /^\w+$/.test(name)).map(({ name }) => ({ text: name, name }));
  const { length, list } = await completions(
    language,
    line.slice(Math.max(0, cursor.ch - 500), cursor.ch),
    cube,
    calls,
  ).catch(() => ({ length: 0, list: [] }));
  const inBrackets = length > 0 && line[cursor.ch] === "]";
  return {
    from: { line: cursor.line, ch: cursor.ch - length },
    to: { line: cursor.line, ch: cursor.ch + (inBrackets ? 1 : 0) },
    list: list.map(({ text, shown = text, name, note }) => ({
      text,
      displayText: note && note !== name ? `${shown}  ${note}` : shown,
    })),
  };
}

/** Underlines the word at a mistake, puts the message below it, and returns what undoes both. */
function mark(editor, { line, column, message }) {
  const place = editor.clipPos({ line: line - 1, ch: column - 1 });
  const text = editor.getLine(place.line);
  const start = Math.min(place.ch, Math.max(0, text.length - 1));
  const length =
    text.slice(start).match(/^(?:(?:&?\[(?:[^\]]|\]\])*\]|[\p{L}\w$]+)\.?)+|^./u)?.[0].length ?? 0;
  const underline = editor.markText(
    { line: place.line, ch: start },
    { line: place.line, ch: start + length },
    { className: "mistake" },
  );
  const note = editor.addLineWidget(
    place.line,
    Object.assign(document.createElement("div"), { className: "mistake-note", textContent: message }),
  );
  editor.scrollIntoView(place, 40);
  return () => {
    underline.clear();
    note.clear();
  };
}
