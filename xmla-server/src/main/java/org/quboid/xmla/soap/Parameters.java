package org.quboid.xmla.soap;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Numbers;

/** Reads the parameters of an Execute, by their {@code xsi:type}. */
final class Parameters {
  private static final Set<String> NUMBERS =
      Set.of(
          "byte",
          "decimal",
          "double",
          "float",
          "int",
          "integer",
          "long",
          "short",
          "unsignedByte",
          "unsignedInt",
          "unsignedLong",
          "unsignedShort");

  private Parameters() {}

  static Map<String, @Nullable Object> of(Element execute) {
    Map<String, @Nullable Object> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Element parameter : execute.child("Parameters").map(Element::children).orElse(List.of())) {
      String name = parameter.requiredChild("Name").text().strip().replaceFirst("^@", "");
      values.put(name, value(name, parameter.requiredChild("Value")));
    }
    return values;
  }

  private static @Nullable Object value(String name, Element value) {
    if (!value.children().isEmpty()) {
      throw Fault.unsupported(
          "The parameter " + name + " is a table. Only single values are supported.");
    }
    if (value.attribute("nil").filter(Parameters::isTrue).isPresent()) {
      return null;
    }
    String type = value.attribute("type").orElse("").replaceFirst(".*:", "");
    String text = value.text().strip();
    Object typed =
        NUMBERS.contains(type)
            ? Numbers.parse(text)
            : type.equals("boolean")
                ? truth(text)
                : type.equals("dateTime") ? date(text) : value.text();
    if (typed == null) {
      throw Fault.invalid(
          "The parameter %s has the type %s, which '%s' is not.".formatted(name, type, text));
    }
    return typed;
  }

  private static @Nullable Boolean truth(String text) {
    return text.matches("true|false|[01]") ? Boolean.valueOf(isTrue(text)) : null;
  }

  private static boolean isTrue(String text) {
    return text.equals("true") || text.equals("1");
  }

  private static @Nullable LocalDateTime date(String text) {
    try {
      return LocalDateTime.parse(text, DateTimeFormatter.ISO_DATE_TIME);
    } catch (DateTimeParseException malformed) {
      return null;
    }
  }
}
