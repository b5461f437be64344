package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Resolves the unique names that a client is given, each once: in MDSCHEMA_MEMBERS and in MDX. */
final class KnownMembers {
  private final Conversation conversation;
  private final Map<List<String>, Optional<Map<String, String>>> rows = new HashMap<>();

  KnownMembers(Conversation conversation) {
    this.conversation = conversation;
  }

  /** Returns the member's row. One that a query defines has none. */
  Optional<Map<String, String>> find(String cube, String name) throws Exception {
    List<String> key = List.of(cube, name, conversation.properties.toString());
    if (!rows.containsKey(key)) {
      rows.put(key, resolve(cube, name));
    }
    return rows.get(key);
  }

  /** Resolves every member that a rowset names. */
  void checkRows(Reply reply) throws Exception {
    for (Map<String, String> row : reply.rows()) {
      for (String column :
          List.of(
              "MEMBER_UNIQUE_NAME",
              "PARENT_UNIQUE_NAME",
              "MEASURE_UNIQUE_NAME",
              "DEFAULT_MEMBER",
              "ALL_MEMBER")) {
        if (row.containsKey(column)) {
          assertThat(find(row.get("CUBE_NAME"), row.get(column))).as(row.get(column)).isPresent();
        }
      }
    }
  }

  private Optional<Map<String, String>> resolve(String cube, String name) throws Exception {
    List<Map<String, String>> found =
        conversation
            .discover(
                "MDSCHEMA_MEMBERS", "CUBE_NAME=" + cube, "MEMBER_UNIQUE_NAME=" + name, "TREE_OP=8")
            .rows();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    assertThat(found).extracting(row -> row.get("MEMBER_UNIQUE_NAME")).containsExactly(name);
    Reply selected =
        conversation.select("SELECT {%s} ON 0 FROM [%s]".formatted(name, cube.replace("]", "]]")));
    assertThat(selected.elements("Member")).as(selected.text).isNotEmpty();
    assertThat(Reply.fields(selected.elements("Member").get(0)))
        .containsEntry("UName", name)
        .containsEntry("Caption", found.get(0).get("MEMBER_CAPTION"));
    return Optional.of(found.get(0));
  }
}
