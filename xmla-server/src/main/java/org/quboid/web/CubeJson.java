package org.quboid.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.olap4j.OlapConnection;
import org.olap4j.metadata.Catalog;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Dimension;
import org.olap4j.metadata.Hierarchy;
import org.olap4j.metadata.Level;
import org.olap4j.metadata.Measure;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.MetadataElement;
import org.olap4j.metadata.Property;
import org.quboid.driver.QuboidMetadata;
import org.quboid.output.JsonOutput;

/** Writes what there is to ask about, into an open object. */
record CubeJson(JsonGenerator json) {
  void cubes(OlapConnection connection) throws IOException, SQLException {
    json.writeArrayFieldStart("cubes");
    for (Catalog catalog : connection.getOlapCatalogs()) {
      for (Cube cube : catalog.getSchemas().get(0).getCubes()) {
        json.writeStartObject();
        names(cube);
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  void cube(Cube cube) throws IOException, SQLException {
    names(cube);
    json.writeStringField("engine", QuboidMetadata.engine(cube).orElse(null));
    json.writeStringField(
        "dataAsOf", QuboidMetadata.dataAsOf(cube).map(Instant::toString).orElse(null));
    JsonOutput.texts(
        json,
        "languages",
        cube.getSupportedLocales().stream().map(Locale::toLanguageTag).sorted().toList());
    JsonOutput.texts(json, "warnings", QuboidMetadata.warnings(cube));
    json.writeStringField(
        "defaultMeasure",
        cube.getMeasures().get(0).getHierarchy().getDefaultMember().getUniqueName());
    list(
        "measures", cube.getMeasures().stream().filter(Measure::isVisible).toList(), this::measure);
    list("sets", cube.getSets(), set -> {});
    list(
        "dimensions",
        cube.getDimensions().stream()
            .filter(dimension -> !dimension.getName().equals("Measures"))
            .toList(),
        this::dimension);
  }

  void functions(OlapConnection connection) throws IOException, SQLException {
    json.writeArrayFieldStart("functions");
    try (ResultSet functions = connection.getMetaData().getOlapFunctions(null)) {
      while (functions.next()) {
        json.writeStartObject();
        json.writeStringField("name", functions.getString("FUNCTION_NAME"));
        json.writeStringField("parameters", functions.getString("PARAMETER_LIST"));
        json.writeStringField("description", functions.getString("DESCRIPTION"));
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  /** Returns the properties that come from the data, but for the IRI. */
  static List<Property> attributes(Level level) {
    return level.getProperties().stream()
        .filter(property -> property.getUniqueName().startsWith("["))
        .toList();
  }

  private void measure(Measure measure) throws IOException {
    json.writeBooleanField("calculated", measure.isCalculated());
    Measure.Aggregator aggregator = measure.getAggregator();
    json.writeStringField(
        "aggregate",
        aggregator == Measure.Aggregator.UNKNOWN
            ? null
            : aggregator.name().toLowerCase(Locale.ROOT));
  }

  private void dimension(Dimension dimension) throws IOException, SQLException {
    json.writeBooleanField("time", dimension.getDimensionType() == Dimension.Type.TIME);
    list("hierarchies", dimension.getHierarchies(), this::hierarchy);
  }

  private void hierarchy(Hierarchy hierarchy) throws IOException, SQLException {
    json.writeStringField(
        "all", hierarchy.hasAll() ? hierarchy.getRootMembers().get(0).getUniqueName() : null);
    Member usual = hierarchy.getDefaultMember();
    json.writeObjectFieldStart("defaultMember");
    JsonOutput.names(json, usual);
    json.writeEndObject();
    list(
        "levels",
        hierarchy.getLevels().stream()
            .filter(level -> level.getLevelType() != Level.Type.ALL)
            .toList(),
        this::level);
  }

  private void level(Level level) throws IOException, SQLException {
    json.writeNumberField("depth", level.getDepth());
    json.writeNumberField("size", level.getCardinality());
    list("attributes", attributes(level), attribute -> {});
  }

  private void names(Cube cube) throws IOException {
    json.writeStringField("catalog", cube.getSchema().getCatalog().getName());
    json.writeStringField("name", cube.getName());
    JsonOutput.names(json, cube);
    json.writeStringField("description", QuboidMetadata.description(cube));
  }

  private <T extends MetadataElement> void list(String name, List<T> parts, Reply.Body<T> more)
      throws IOException, SQLException {
    json.writeArrayFieldStart(name);
    for (T part : parts) {
      json.writeStartObject();
      json.writeStringField("name", part.getName());
      JsonOutput.names(json, part);
      json.writeStringField("description", part.getDescription());
      more.write(part);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
