package org.quboid.bench;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;

/** Prints paragraphs and tables, each line as soon as it is known. */
record Markdown(PrintWriter out) {
  static String cell(Optional<Figure> figure) {
    return figure.map(Figure::toString).orElse("-");
  }

  void header(List<String> names) {
    print("");
    row(names);
    print("|---|" + "--:|".repeat(names.size() - 1));
  }

  void row(List<String> cells) {
    print("| " + String.join(" | ", cells) + " |");
  }

  void paragraph(String text) {
    print("\n" + text);
  }

  void print(String line) {
    out.println(line);
    out.flush();
  }
}
