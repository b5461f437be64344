export const KEYWORDS = {
  mdx: "AND,AS,CASE,COLUMNS,DRILLTHROUGH,ELSE,EMPTY,END,EXISTING,FORMAT_STRING,FROM,HAVING,IS,MAXROWS,MEMBER,NON,NOT,ON,OR,PROPERTIES,RETURN,ROWS,SELECT,SET,THEN,WHEN,WHERE,WITH".split(
    ",",
  ),
  cql: "AND,DICE,DRILLDOWN,IN,MEASURES,NOT,OR,PREFIX,PROJECT,QUERY,ROLLUP,SLICE".split(","),
};

function rules(language, ...own) {
  return [
    ...own,
    { regex: /&?\[(?:[^\]]|\]\])*\]?/, token: "name" },
    { regex: /"[^"]*"?|'[^']*'?/, token: "string" },
    { regex: new RegExp(`(?:${KEYWORDS[language].join("|")})\\b`, "i"), token: "keyword" },
    { regex: /[A-Za-z_]\w*/ },
    { regex: /\d+(?:\.\d+)?/, token: "number" },
  ];
}

/** Teaches the editor the colours of both languages. */
export function defineLanguages(CodeMirror) {
  CodeMirror.defineSimpleMode("mdx", {
    start: rules(
      "mdx",
      { regex: /(?:--|\/\/).*/, token: "comment" },
      { regex: /\/\*/, token: "comment", next: "comment" },
    ),
    comment: [
      { regex: /.*?\*\//, token: "comment", next: "start" },
      { regex: /.+/, token: "comment" },
    ],
  });
  CodeMirror.defineSimpleMode("cql", {
    start: rules("cql", { regex: /<[^\s>]*>|\$\w+/, token: "name" }, { regex: /#.*/, token: "comment" }),
  });
}
