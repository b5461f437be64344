package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quboid.server.Reply.children;
import static org.quboid.server.Reply.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.w3c.dom.Element;

/** Checks what Excel's provider, the strictest reader, needs of a cell set. */
record StrictCellSet(Reply reply, String statement, Conversation conversation) {
  private static final List<String> FIRST =
      List.of("UName", "Caption", "LName", "LNum", "DisplayInfo");
  private static final int DRILLED = 0x10000;
  private static final int SAME_PARENT = 0x20000;

  void check() throws Exception {
    assertThat(tags(reply.elements("root").get(0))).endsWith("OlapInfo", "Axes", "CellData");
    assertThat(reply.text).contains("xml-analysis:mddataset").doesNotContain("xsi:nil");
    List<Element> infos = reply.elements("AxisInfo");
    List<Element> axes = reply.elements("Axis");
    assertThat(names(axes)).isEqualTo(names(infos)).endsWith("SlicerAxis");
    assertThat(names(reply.elements("HierarchyInfo"))).doesNotHaveDuplicates();
    for (int axis = 0; axis < axes.size(); axis++) {
      List<Element> declared = children(infos.get(axis));
      List<Element> tuples = children(axes.get(axis).getFirstChild());
      tuples.forEach(tuple -> assertThat(children(tuple)).hasSameSizeAs(declared));
      for (int slot = 0; slot < declared.size(); slot++) {
        int place = slot;
        checkMembers(
            declared.get(slot), tuples.stream().map(tuple -> children(tuple).get(place)).toList());
      }
    }
    List<String> ofCells = tags(reply.elements("CellInfo").get(0));
    for (Element cell : reply.elements("Cell")) {
      checkOrder(cell, ofCells);
    }
    for (Element cell : reply.elements("Value")) {
      assertThat(
              cell.getParentNode().getNodeName().equals("CellInfo")
                  || cell.hasAttribute("xsi:type"))
          .as("a value has a type in %s", reply.text)
          .isTrue();
    }
  }

  private void checkMembers(Element info, List<Element> members) throws Exception {
    assertThat(tags(info)).startsWith(FIRST.toArray(String[]::new)).doesNotHaveDuplicates();
    if (tags(info).contains("CHILDREN_CARDINALITY")) {
      assertThat(statement).containsIgnoringCase("CHILDREN_CARDINALITY");
    }
    List<Map<String, String>> rows = new ArrayList<>();
    for (Element member : members) {
      assertThat(member.getAttribute("Hierarchy")).isEqualTo(info.getAttribute("name"));
      assertThat(tags(member)).startsWith(FIRST.toArray(String[]::new));
      checkOrder(member, tags(info));
      rows.add(row(member, info).orElse(Map.of()));
    }
    for (int index = 0; index < rows.size(); index++) {
      if (!rows.get(index).isEmpty()) {
        checkDisplay(Integer.parseInt(fields(members.get(index)).get("DisplayInfo")), rows, index);
      }
    }
  }

  private Optional<Map<String, String>> row(Element member, Element info) throws Exception {
    Map<String, String> fields = fields(member);
    String name = fields.get("UName");
    Optional<Map<String, String>> found =
        conversation.members.find(reply.elements("CubeName").get(0).getTextContent(), name);
    if (found.isEmpty()) {
      assertThat(statement)
          .as("%s is no member of the cube, so the query defines it", name)
          .containsIgnoringCase("MEMBER ")
          .contains(fields.get("Caption"));
      return found;
    }
    Map<String, String> row = found.get();
    assertThat(row)
        .containsEntry("LEVEL_UNIQUE_NAME", fields.get("LName"))
        .containsEntry("LEVEL_NUMBER", fields.get("LNum"));
    if (!conversation.isOlap4j()) {
      assertThat(row).containsEntry("HIERARCHY_UNIQUE_NAME", member.getAttribute("Hierarchy"));
    }
    for (Element declared : children(info)) {
      String tag = declared.getTagName();
      assertThat(declared.getAttribute("name")).startsWith(row.get("HIERARCHY_UNIQUE_NAME") + ".[");
      String owner = declared.getAttribute("name").replaceFirst("[.]\\[[^\\[]*$", "");
      if (!owner.equals(row.get("HIERARCHY_UNIQUE_NAME")) && !owner.equals(fields.get("LName"))) {
        continue;
      }
      if (row.containsKey(tag) || tag.equals("PARENT_UNIQUE_NAME")) {
        assertThat(fields.get(tag)).as("%s of %s", tag, name).isEqualTo(row.get(tag));
      }
    }
    return found;
  }

  private static void checkDisplay(int info, List<Map<String, String>> rows, int index) {
    Map<String, String> row = rows.get(index);
    String name = row.get("MEMBER_UNIQUE_NAME");
    String parent = row.get("PARENT_UNIQUE_NAME");
    assertThat(info & 0xFFFF)
        .as("children of %s", name)
        .hasToString(row.get("CHILDREN_CARDINALITY"));
    if (index + 1 == rows.size() || !rows.get(index + 1).isEmpty()) {
      assertThat((info & DRILLED) != 0)
          .as("%s at %d is drilled", name, index)
          .isEqualTo(
              index + 1 < rows.size()
                  && name.equals(rows.get(index + 1).get("PARENT_UNIQUE_NAME")));
    }
    if (parent != null && (index == 0 || !rows.get(index - 1).isEmpty())) {
      assertThat((info & SAME_PARENT) != 0)
          .as("%s at %d has the parent of the one before", name, index)
          .isEqualTo(index > 0 && parent.equals(rows.get(index - 1).get("PARENT_UNIQUE_NAME")));
    }
  }

  private static void checkOrder(Element parent, List<String> declared) {
    List<String> tags = tags(parent);
    assertThat(tags).isEqualTo(declared.stream().filter(tags::contains).toList());
  }

  private static List<String> tags(Element parent) {
    return children(parent).stream().map(Element::getTagName).toList();
  }

  private static List<String> names(List<Element> elements) {
    return elements.stream().map(element -> element.getAttribute("name")).toList();
  }
}
