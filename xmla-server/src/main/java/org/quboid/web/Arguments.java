package org.quboid.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;

/** What a call of the API was given: in its address for GET, and as a JSON object for POST. */
record Arguments(Map<String, String> values) {
  private static final int MOST_MEBIBYTES = 4;
  private static final ObjectMapper JSON = new ObjectMapper();

  static Arguments of(Request request, List<String> allowed) throws IOException {
    Map<String, String> values =
        request.getMethod().equals("POST") ? body(request) : address(request);
    for (String name : values.keySet()) {
      if (!allowed.contains(name)) {
        throw QuboidException.invalid(
            "There is no argument \"" + name + "\" here." + Spelling.suggestion(name, allowed));
      }
    }
    return new Arguments(values);
  }

  private static Map<String, String> address(Request request) {
    Map<String, String> values = new HashMap<>();
    try {
      Request.extractQueryParameters(request)
          .forEach(field -> values.put(field.getName(), field.getValue()));
    } catch (RuntimeException garbled) {
      throw QuboidException.invalid("The arguments in the address are not percent-encoded UTF-8.");
    }
    return values;
  }

  /** A form on another site cannot send this type, so it cannot make a browser run a query. */
  private static Map<String, String> body(Request request) throws IOException {
    byte[] bytes = Content.Source.asInputStream(request).readNBytes((MOST_MEBIBYTES << 20) + 1);
    if (bytes.length > MOST_MEBIBYTES << 20) {
      throw QuboidException.invalid("The request is larger than " + MOST_MEBIBYTES + " MiB.");
    }
    if (!String.valueOf(request.getHeaders().get(HttpHeader.CONTENT_TYPE))
        .matches("(?i)application/json\\s*(;.*)?")) {
      throw QuboidException.invalid("Send a JSON object, with the Content-Type application/json.");
    }
    JsonNode object;
    try {
      object = JSON.readTree(bytes);
    } catch (JsonProcessingException broken) {
      throw QuboidException.invalid(
          "The request is not JSON: "
              + broken.getOriginalMessage().lines().findFirst().orElse("")
              + ".");
    } catch (IOException undecodable) {
      throw QuboidException.invalid("The request is not JSON in UTF-8.");
    }
    if (!object.isObject()) {
      throw QuboidException.invalid("The request must be a JSON object.");
    }
    Map<String, String> values = new HashMap<>();
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if (field.getValue().isContainerNode()) {
        throw QuboidException.invalid(
            "\"" + field.getKey() + "\" takes one value, and no list or object.");
      }
      if (!field.getValue().isNull()) {
        values.put(field.getKey(), field.getValue().asText());
      }
    }
    return values;
  }

  Optional<String> optional(String name) {
    return Optional.ofNullable(values.get(name)).filter(value -> !value.isEmpty());
  }

  String required(String name) {
    return optional(name)
        .orElseThrow(() -> QuboidException.invalid("\"" + name + "\" is missing."));
  }

  /** Returns one of some words, the first if none is given. */
  String choice(String name, String... words) {
    String value = optional(name).orElse(words[0]);
    if (!List.of(words).contains(value)) {
      throw wrong(name, "one of " + String.join(", ", words));
    }
    return value;
  }

  boolean flag(String name) {
    return choice(name, "false", "true").equals("true");
  }

  int count(String name, int otherwise) {
    if (!optional(name).orElse("0").matches("[0-9]{1,9}")) {
      throw wrong(name, "a whole number from 0 to 999999999");
    }
    return optional(name).map(Integer::valueOf).orElse(otherwise);
  }

  Optional<Locale> locale() {
    try {
      return optional("locale")
          .map(tag -> new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build());
    } catch (IllformedLocaleException wrong) {
      throw wrong("locale", "a language tag such as de or pt-BR");
    }
  }

  private QuboidException wrong(String name, String wanted) {
    return QuboidException.invalid(
        "\"" + name + "\" must be " + wanted + ", not \"" + values.get(name) + "\".");
  }
}
