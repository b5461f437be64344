package org.quboid.store.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.jspecify.annotations.Nullable;
import org.quboid.store.endpoint.Results.Malformed;

/** SPARQL results in JSON. */
final class JsonResults {
  private final JsonReader json;
  private final Results terms;
  private @Nullable List<Binding> rows;

  private JsonResults(InputStream body, Results terms) {
    this.json = new JsonReader(new InputStreamReader(body, UTF_8));
    this.terms = terms;
    json.setStrictness(Strictness.LEGACY_STRICT);
  }

  static List<Binding> read(InputStream body, Results terms) throws IOException, Malformed {
    try {
      return new JsonResults(body, terms).document();
    } catch (MalformedJsonException
        | EOFException
        | IllegalStateException
        | IllegalArgumentException broken) {
      throw new Malformed(broken);
    }
  }

  private List<Binding> document() throws IOException, Malformed {
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "results" -> results();
        case "error", "exception" -> throw new Malformed(null);
        default -> json.skipValue();
      }
    }
    json.endObject();
    if (json.peek() != JsonToken.END_DOCUMENT || rows == null) {
      throw new Malformed(null);
    }
    return rows;
  }

  private void results() throws IOException, Malformed {
    json.beginObject();
    while (json.hasNext()) {
      if (json.nextName().equals("bindings")) {
        List<Binding> found = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
          found.add(row());
        }
        json.endArray();
        rows = found;
      } else {
        json.skipValue();
      }
    }
    json.endObject();
  }

  private Binding row() throws IOException, Malformed {
    BindingBuilder row = Binding.builder();
    json.beginObject();
    while (json.hasNext()) {
      row.add(terms.variable(json.nextName()), term());
    }
    json.endObject();
    return row.build();
  }

  private Node term() throws IOException, Malformed {
    String kind = null;
    String text = null;
    String datatype = null;
    String language = null;
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "type" -> kind = json.nextString();
        case "value" -> text = json.nextString();
        case "datatype" -> datatype = json.nextString();
        case "xml:lang" -> language = json.nextString();
        default -> json.skipValue();
      }
    }
    json.endObject();
    if (kind == null || text == null) {
      throw new Malformed(null);
    }
    return terms.node(new Results.Term(kind, text, datatype, language));
  }
}
