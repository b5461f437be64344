package org.quboid.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.quboid.driver.QuboidCheck;

/** The report of a check, for programs. */
public record CheckJson(JsonGenerator json) {
  public static void write(List<QuboidCheck.Report> reports, Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out)) {
      json.writeStartObject();
      json.writeArrayFieldStart("catalogs");
      for (QuboidCheck.Report report : reports) {
        new CheckJson(json).catalog(report);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void catalog(QuboidCheck.Report report) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", report.catalog());
    json.writeBooleanField("connects", report.connects());
    findings("oddities", report.oddities());
    findings("constraints", report.constraints());
    json.writeArrayFieldStart("cubes");
    for (QuboidCheck.CubeReport cube : report.cubes()) {
      cube(cube);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void cube(QuboidCheck.CubeReport cube) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", cube.name());
    json.writeStringField("iri", cube.iri());
    number("observations", cube.observations());
    JsonOutput.texts(json, "measures", cube.measures());
    json.writeObjectFieldStart("hierarchies");
    for (Map.Entry<String, List<String>> hierarchy : cube.hierarchies().entrySet()) {
      JsonOutput.texts(json, hierarchy.getKey(), hierarchy.getValue());
    }
    json.writeEndObject();
    findings("oddities", cube.oddities());
    findings("constraints", cube.constraints());
    json.writeEndObject();
  }

  private void findings(String name, List<QuboidCheck.Finding> findings) throws IOException {
    json.writeArrayFieldStart(name);
    for (QuboidCheck.Finding finding : findings) {
      json.writeStartObject();
      json.writeStringField("code", finding.code());
      json.writeStringField("message", finding.message());
      number("count", finding.count());
      json.writeStringField("example", finding.example());
      json.writeStringField("effect", finding.effect());
      json.writeStringField("advice", finding.advice());
      json.writeStringField("configuration", finding.configuration());
      json.writeStringField("overlay", finding.overlay());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void number(String name, OptionalLong number) throws IOException {
    if (number.isPresent()) {
      json.writeNumberField(name, number.getAsLong());
    } else {
      json.writeNullField(name);
    }
  }
}
