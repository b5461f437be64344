package org.quboid.xmla.soap;

import java.io.IOException;

/** A value that takes more than the text of an element. */
public interface XmlValue {
  void write(XmlWriter xml, String tag) throws IOException;

  /** A value whose element says its type. */
  record Typed(String type, String text) implements XmlValue {
    @Override
    public void write(XmlWriter xml, String tag) throws IOException {
      xml.start(tag).attribute("xsi:type", type).text(text).end();
    }
  }

  /** The error that stands in place of a cell's value. */
  record Failure(String message) implements XmlValue {
    @Override
    public void write(XmlWriter xml, String tag) throws IOException {
      xml.start(tag)
          .start("Error")
          .element("ErrorCode", Fault.Kind.INVALID.errorCode)
          .element("Description", message)
          .end()
          .end();
    }
  }
}
