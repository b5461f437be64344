package org.quboid.xmla.soap;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a SOAP envelope as a call of XMLA. */
public final class RequestReader {
  /** Generous, since olap4j's client names every member of an axis in one request. */
  private static final int MOST_MEBIBYTES = 16;

  private static final int MOST_BYTES = MOST_MEBIBYTES << 20;

  private RequestReader() {}

  public static XmlaRequest read(InputStream body) throws IOException {
    byte[] document = body.readNBytes(MOST_BYTES + 1);
    if (document.length > MOST_BYTES) {
      throw Fault.invalid("The request is larger than " + MOST_MEBIBYTES + " MiB.");
    }
    Element method = method(Element.parse(document));
    Map<String, String> values = new HashMap<>();
    for (Element property : method.entries("Properties", "PropertyList")) {
      values.put(property.name(), property.text().strip());
    }
    PropertyList properties = new PropertyList(values);
    if (method.is(Namespaces.XMLA, "Discover")) {
      String requestType = method.requiredChild("RequestType").text().strip();
      return new XmlaRequest.Discover(requestType, restrictions(method), properties);
    }
    if (method.is(Namespaces.XMLA, "Execute")) {
      return new XmlaRequest.Execute(statement(method.requiredChild("Command")), properties);
    }
    throw Fault.invalid(
        "Expected <Discover> or <Execute> in %s, but found %s."
            .formatted(Namespaces.XMLA, method.describe()));
  }

  private static Element method(Element envelope) {
    if (!envelope.is(Namespaces.SOAP, "Envelope")) {
      throw Fault.invalid(
          "Expected a SOAP 1.1 <Envelope> in %s, but found %s."
              .formatted(Namespaces.SOAP, envelope.describe()));
    }
    List<Element> methods = envelope.requiredChild("Body").children();
    if (methods.size() != 1) {
      throw Fault.invalid("<Body> must hold one <Discover> or <Execute>.");
    }
    return methods.get(0);
  }

  private static String statement(Element command) {
    if (command.child("Statement").isEmpty() && !command.children().isEmpty()) {
      throw Fault.unsupported(
          "The command <%s> is not supported, only <Statement>."
              .formatted(command.children().get(0).name()));
    }
    Element statement = command.requiredChild("Statement");
    if (!statement.children().isEmpty()) {
      throw Fault.invalid("<Statement> must hold only text. Escape each < in it, or use CDATA.");
    }
    return statement.text();
  }

  /** Several values come as a repeated element (olap4j), or as children of one (MSOLAP). */
  private static Restrictions restrictions(Element discover) {
    Map<String, Set<String>> values = new LinkedHashMap<>();
    for (Element entry : discover.entries("Restrictions", "RestrictionList")) {
      for (Element value : entry.children().isEmpty() ? List.of(entry) : entry.children()) {
        if (!value.text().isBlank()) {
          values.computeIfAbsent(entry.name(), name -> new LinkedHashSet<>()).add(value.text());
        }
      }
    }
    return new Restrictions(values);
  }
}
