package org.quboid.xmla.soap;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.codehaus.stax2.XMLOutputFactory2;
import org.jspecify.annotations.Nullable;

/**
 * Streams XML with no white space between elements, which some clients would count as children.
 *
 * <p>Names are written as given, prefix included: clients compare prefixes as text. Nothing here
 * closes an element unasked, so a reply that breaks off is never well-formed.
 */
public final class XmlWriter {
  private interface Step {
    void run() throws XMLStreamException;
  }

  private static final WstxOutputFactory FACTORY = factory();

  private final XMLStreamWriter out;

  XmlWriter(OutputStream stream) throws IOException {
    try {
      out = FACTORY.createXMLStreamWriter(stream, "UTF-8");
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    write(() -> out.writeStartDocument("UTF-8", "1.0"));
  }

  private static WstxOutputFactory factory() {
    WstxOutputFactory factory = new WstxOutputFactory();
    factory.setProperty(XMLOutputFactory2.XSP_NAMESPACE_AWARE, false);
    return factory;
  }

  public XmlWriter start(String name) throws IOException {
    return write(() -> out.writeStartElement(name));
  }

  public XmlWriter attribute(String name, String value) throws IOException {
    return write(() -> out.writeAttribute(name, XmlText.escape(value)));
  }

  public XmlWriter text(String text) throws IOException {
    return write(() -> out.writeCharacters(XmlText.escape(text)));
  }

  public XmlWriter end() throws IOException {
    return write(out::writeEndElement);
  }

  /** Writes an element that holds a value, or nothing if there is no value. */
  public XmlWriter element(String name, @Nullable Object value) throws IOException {
    if (value instanceof XmlValue own) {
      own.write(this, name);
      return this;
    }
    return value == null ? this : start(name).text(XmlText.of(value)).end();
  }

  void flush() throws IOException {
    write(out::flush);
  }

  private XmlWriter write(Step step) throws IOException {
    try {
      step.run();
      return this;
    } catch (XMLStreamException e) {
      if (e.getCause() instanceof IOException broken) {
        throw broken;
      }
      throw new IllegalStateException(e);
    }
  }
}
