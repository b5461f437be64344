package org.quboid.xmla.soap;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a SOAP envelope as a call of XMLA. */
public final class RequestReader {
  /** Generous, since olap4j's client names every member of an axis in one request. */
  private static final int MOST_MEBIBYTES = 16;

  private static final int MOST_BYTES = MOST_MEBIBYTES << 20;

  private RequestReader() {}

  /** Reads a request's body, unless it is too large. */
  public static byte[] bytes(InputStream body) throws IOException {
    byte[] document = body.readNBytes(MOST_BYTES + 1);
    if (document.length > MOST_BYTES) {
      throw Fault.invalid("The request is larger than " + MOST_MEBIBYTES + " MiB.");
    }
    return document;
  }

  public static XmlaRequest read(byte[] document) {
    Element envelope = Element.parse(document);
    Element method = method(envelope);
    Map<String, String> values = new HashMap<>();
    for (Element property : method.entries("Properties", "PropertyList")) {
      values.put(property.name(), property.text().strip());
    }
    return new XmlaRequest(call(method), new PropertyList(values), header(envelope));
  }

  private static XmlaRequest.Method call(Element method) {
    if (method.is(Namespaces.XMLA, "Discover")) {
      return new XmlaRequest.Discover(
          method.requiredChild("RequestType").text().strip(), restrictions(method));
    }
    if (method.is(Namespaces.XMLA, "Execute")) {
      Element command = method.requiredChild("Command");
      // Cancel is in a namespace of Analysis Services, which differs from release to release.
      return command.children().stream()
          .filter(child -> child.name().equals("Cancel"))
          .findFirst()
          .<XmlaRequest.Method>map(RequestReader::cancel)
          .orElseGet(() -> new XmlaRequest.Execute(statement(command), Parameters.of(method)));
    }
    throw Fault.invalid(
        "Expected <Discover> or <Execute> in %s, but found %s."
            .formatted(Namespaces.XMLA, method.describe()));
  }

  private static XmlaRequest.Cancel cancel(Element cancel) {
    Optional<String> session =
        cancel.child("SessionID").map(Element::text).filter(id -> !id.isBlank());
    if (session.isEmpty()
        && Stream.of("ConnectionID", "SPID").anyMatch(name -> cancel.child(name).isPresent())) {
      throw Fault.unsupported(
          "<Cancel> by ConnectionID or SPID is not supported, only by SessionID.");
    }
    return new XmlaRequest.Cancel(session);
  }

  private static XmlaRequest.Header header(Element envelope) {
    for (Element entry : envelope.child("Header").map(Element::children).orElse(List.of())) {
      if (entry.is(Namespaces.XMLA, "BeginSession")) {
        return new XmlaRequest.BeginSession();
      }
      boolean ends = entry.is(Namespaces.XMLA, "EndSession");
      if (ends || entry.is(Namespaces.XMLA, "Session")) {
        return new XmlaRequest.InSession(
            entry
                .attribute("SessionId")
                .orElseThrow(() -> Fault.invalid("<" + entry.name() + "> has no SessionId.")),
            ends);
      }
    }
    return new XmlaRequest.NoSession();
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
          "The command <%s> is not supported, only <Statement> and <Cancel>. Cubes are only ever read."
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
