package org.quboid.xmla.soap;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLOutputFactory2;
import org.codehaus.stax2.XMLStreamWriter2;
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

  private final XMLStreamWriter2 out;
  private final Tap tap;

  /** Whether the library may hold something that it has not passed on. */
  private boolean pending;

  /** Whole elements that have been written, and can be written again. */
  public static final class Fragment {
    private final byte[] bytes;

    private Fragment(byte[] bytes) {
      this.bytes = bytes;
    }
  }

  /** Passes bytes on, and can keep a copy. The stream's owner flushes it. */
  private static final class Tap extends FilterOutputStream {
    private @Nullable ByteArrayOutputStream copy;

    Tap(OutputStream stream) {
      super(stream);
    }

    @Override
    public void write(int next) throws IOException {
      write(new byte[] {(byte) next}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      if (copy != null) {
        copy.write(bytes, offset, length);
      }
    }

    @Override
    public void flush() {}
  }

  XmlWriter(OutputStream stream) throws IOException {
    tap = new Tap(stream);
    try {
      out = (XMLStreamWriter2) FACTORY.createXMLStreamWriter(tap, "UTF-8");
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

  /** Writes whole elements, and returns them. */
  public Fragment record(Envelope.Payload elements) throws IOException, SQLException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream(512);
    flush();
    tap.copy = copy;
    elements.write(this);
    flush();
    tap.copy = null;
    return new Fragment(copy.toByteArray());
  }

  public void repeat(Fragment fragment) throws IOException {
    flush();
    tap.write(fragment.bytes, 0, fragment.bytes.length);
  }

  /** Hands the stream all that is written, a start tag's last bracket included. */
  void flush() throws IOException {
    if (pending) {
      write(() -> out.writeRaw("")).write(out::flush);
      pending = false;
    }
  }

  private XmlWriter write(Step step) throws IOException {
    pending = true;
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
