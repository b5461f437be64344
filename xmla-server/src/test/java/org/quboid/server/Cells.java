package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/** A cell set as one line: each cell's captions, those of the last axis first, and its value. */
final class Cells {
  private Cells() {}

  static String of(Reply reply) {
    assertThat(reply.elements("CellData")).as(reply.text).hasSize(1);
    List<String> places = List.of("");
    for (Element axis : reply.elements("Axis")) {
      if (!axis.getAttribute("name").equals("SlicerAxis")) {
        List<String> inner = places;
        places =
            Reply.children(axis.getFirstChild()).stream()
                .map(Cells::captions)
                .flatMap(
                    outer ->
                        inner.stream().map(place -> place.isEmpty() ? outer : outer + "/" + place))
                .toList();
      }
    }
    Map<Integer, String> values = new HashMap<>();
    for (Element cell : reply.elements("Cell")) {
      int ordinal = Integer.parseInt(cell.getAttribute("CellOrdinal"));
      assertThat(ordinal).isLessThan(places.size());
      values.put(ordinal, Reply.fields(cell).getOrDefault("Value", ""));
    }
    List<String> cells = new ArrayList<>();
    for (String place : places) {
      cells.add(place + "=" + values.getOrDefault(cells.size(), ""));
    }
    return String.join("; ", cells);
  }

  private static String captions(Element tuple) {
    return Reply.children(tuple).stream()
        .map(member -> Reply.fields(member).get("Caption"))
        .collect(Collectors.joining("/"));
  }
}
