package org.quboid.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.sql.SQLException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Property;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.driver.QuboidMetadata;
import org.quboid.output.JsonOutput;

/** A page of the members of a level whose captions or keys hold some words. */
record MemberSearch(Cube cube, Arguments arguments) {
  private static final int USUAL_LIMIT = 100;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

  void write(JsonGenerator json) throws IOException, SQLException {
    Level level = level();
    int offset = arguments.count("offset", 0);
    int limit = arguments.count("limit", USUAL_LIMIT);
    List<Member> found =
        matching(level.getMembers().stream().filter(member -> !member.isCalculated()).toList());
    json.writeNumberField("total", found.size());
    json.writeArrayFieldStart("members");
    for (Member member :
        found.subList(Math.min(offset, found.size()), Math.min(offset + limit, found.size()))) {
      member(json, member, level);
    }
    json.writeEndArray();
  }

  private Level level() {
    String name = arguments.required("level");
    List<Level> levels =
        cube.getHierarchies().stream()
            .flatMap(hierarchy -> hierarchy.getLevels().stream())
            .toList();
    return levels.stream()
        .filter(level -> level.getUniqueName().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                QuboidException.invalid(
                    "There is no level "
                        + name
                        + "."
                        + Spelling.suggestion(
                            name, levels.stream().map(Level::getUniqueName).toList())));
  }

  /** One that is called just that comes first. */
  private List<Member> matching(List<Member> members) {
    String search = folded(arguments.optional("search").orElse("").strip());
    if (search.isEmpty()) {
      return members;
    }
    List<String> words = List.of(search.split("\\s+", -1));
    List<Member> exact = new ArrayList<>();
    List<Member> others = new ArrayList<>();
    for (Member member : members) {
      String caption = folded(member.getCaption());
      String key = folded(member.getName());
      if (caption.equals(search) || key.equals(search)) {
        exact.add(member);
      } else if (words.stream().allMatch(word -> caption.contains(word) || key.contains(word))) {
        others.add(member);
      }
    }
    exact.addAll(others);
    return exact;
  }

  private static String folded(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return Normalizer.isNormalized(lower, Normalizer.Form.NFKD)
        ? lower
        : ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFKD)).replaceAll("");
  }

  private static void member(JsonGenerator json, Member member, Level level)
      throws IOException, SQLException {
    json.writeStartObject();
    JsonOutput.names(json, member);
    Member parent = member.getParentMember();
    json.writeStringField("parent", parent == null || parent.isAll() ? null : parent.getCaption());
    Property iri = level.getProperties().get("IRI");
    json.writeStringField("iri", iri == null ? null : member.getPropertyFormattedValue(iri));
    json.writeObjectFieldStart("attributes");
    for (Property attribute : CubeJson.attributes(level)) {
      if (!QuboidMetadata.isRemote(attribute)) {
        json.writeStringField(attribute.getName(), member.getPropertyFormattedValue(attribute));
      }
    }
    json.writeEndObject();
    json.writeEndObject();
  }
}
