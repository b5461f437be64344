package org.quboid.xmla.soap;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.Optional;

/**
 * Writes the SOAP envelope around a result or a fault.
 *
 * @param session the id for its header
 */
public record Envelope(OutputStream out, Optional<String> session) {
  /** Writes what the {@code root} element holds. */
  public interface Payload {
    void write(XmlWriter xml) throws IOException, SQLException;
  }

  public void writeEmpty() throws IOException, SQLException {
    writeResult("Execute", Namespaces.EMPTY, xml -> {});
  }

  /** Writes the reply to a method, with its {@code root} in the namespace. */
  public void writeResult(String method, String namespace, Payload payload)
      throws IOException, SQLException {
    XmlWriter xml = startBody();
    xml.start(method + "Response").attribute("xmlns", Namespaces.XMLA).start("return");
    xml.start("root")
        .attribute("xmlns", namespace)
        .attribute("xmlns:xsi", W3C_XML_SCHEMA_INSTANCE_NS_URI)
        .attribute("xmlns:xsd", W3C_XML_SCHEMA_NS_URI);
    payload.write(xml);
    endBody(xml.end().end().end());
  }

  public void writeFault(Fault fault) throws IOException {
    String message = String.valueOf(fault.getMessage());
    XmlWriter xml = startBody().start("soap:Fault");
    xml.element("faultcode", fault.kind().faultCode).element("faultstring", message);
    xml.start("detail")
        .start("Error")
        .attribute("ErrorCode", Long.toString(fault.kind().errorCode))
        .attribute("Description", message)
        .attribute("Source", "Quboid");
    endBody(xml.end().end().end());
  }

  private XmlWriter startBody() throws IOException {
    XmlWriter xml =
        new XmlWriter(out).start("soap:Envelope").attribute("xmlns:soap", Namespaces.SOAP);
    if (session.isPresent()) {
      xml.start("soap:Header")
          .start("Session")
          .attribute("xmlns", Namespaces.XMLA)
          .attribute("SessionId", session.get())
          .end()
          .end();
    }
    return xml.start("soap:Body");
  }

  private static void endBody(XmlWriter xml) throws IOException {
    xml.end().end().flush();
  }
}
