package org.quboid.xmla.soap;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;

/** Writes the SOAP envelope around a result or a fault. */
public final class Envelope {
  /** Writes what the {@code root} element holds. */
  public interface Payload {
    void write(XmlWriter xml) throws IOException, SQLException;
  }

  private Envelope() {}

  /** Writes the reply to a method, with its {@code root} in the namespace. */
  public static void writeResult(OutputStream out, String method, String namespace, Payload payload)
      throws IOException, SQLException {
    XmlWriter xml = startBody(out);
    xml.start(method + "Response").attribute("xmlns", Namespaces.XMLA).start("return");
    xml.start("root")
        .attribute("xmlns", namespace)
        .attribute("xmlns:xsi", W3C_XML_SCHEMA_INSTANCE_NS_URI)
        .attribute("xmlns:xsd", W3C_XML_SCHEMA_NS_URI);
    payload.write(xml);
    endBody(xml.end().end().end());
  }

  public static void writeFault(OutputStream out, Fault fault) throws IOException {
    String message = String.valueOf(fault.getMessage());
    XmlWriter xml = startBody(out).start("soap:Fault");
    xml.element("faultcode", fault.kind().faultCode).element("faultstring", message);
    xml.start("detail")
        .start("Error")
        .attribute("ErrorCode", Integer.toString(fault.kind().errorCode))
        .attribute("Description", message)
        .attribute("Source", "Quboid");
    endBody(xml.end().end().end());
  }

  /** Writes the error that stands in place of a cell's value. */
  public static void writeCellError(XmlWriter xml, String message) throws IOException {
    xml.start("Error")
        .element("ErrorCode", Fault.Kind.INVALID.errorCode)
        .element("Description", message)
        .end();
  }

  private static XmlWriter startBody(OutputStream out) throws IOException {
    return new XmlWriter(out)
        .start("soap:Envelope")
        .attribute("xmlns:soap", Namespaces.SOAP)
        .start("soap:Body");
  }

  private static void endBody(XmlWriter xml) throws IOException {
    xml.end().end().flush();
  }
}
