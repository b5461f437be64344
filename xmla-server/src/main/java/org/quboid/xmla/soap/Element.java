package org.quboid.xmla.soap;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** An element of a request. Its attributes go by their local names. */
record Element(
    String namespace,
    String name,
    Map<String, String> attributes,
    String text,
    List<Element> children) {
  private static final int MOST_DEPTH = 32;
  private static final int MOST_ELEMENTS = 500_000;
  private static final XMLInputFactory FACTORY = factory();

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Lazy parsing would report bad text by an unchecked exception.
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, MOST_DEPTH);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_COUNT, MOST_ELEMENTS);
    return factory;
  }

  /** Returns the root of a document. */
  static Element parse(byte[] document) {
    try {
      XMLStreamReader in = FACTORY.createXMLStreamReader(new ByteArrayInputStream(document));
      while (in.next() != XMLStreamConstants.START_ELEMENT) {
        if (in.getEventType() == XMLStreamConstants.DTD) {
          throw Fault.invalid("The request has a DTD, which SOAP forbids.");
        }
      }
      Element root = read(in);
      while (in.hasNext()) {
        in.next();
      }
      in.close();
      return root;
    } catch (XMLStreamException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw Fault.invalid("Cannot read the request's XML" + at(e.getLocation()) + ": " + reason);
    }
  }

  private static String at(@Nullable Location place) {
    return place == null
        ? ""
        : " at line " + place.getLineNumber() + ", column " + place.getColumnNumber();
  }

  private static Element read(XMLStreamReader in) throws XMLStreamException {
    String namespace = in.getName().getNamespaceURI();
    String name = in.getLocalName();
    Map<String, String> attributes = new HashMap<>();
    for (int index = 0; index < in.getAttributeCount(); index++) {
      attributes.put(in.getAttributeLocalName(index), in.getAttributeValue(index));
    }
    StringBuilder text = new StringBuilder();
    List<Element> children = new ArrayList<>();
    while (in.next() != XMLStreamConstants.END_ELEMENT) {
      if (in.isStartElement()) {
        children.add(read(in));
      } else if (in.isCharacters() || in.getEventType() == XMLStreamConstants.CDATA) {
        text.append(in.getText());
      }
    }
    return new Element(
        namespace,
        name,
        Map.copyOf(attributes),
        XmlText.unescape(text.toString()),
        List.copyOf(children));
  }

  boolean is(String expectedNamespace, String expectedName) {
    return namespace.equals(expectedNamespace) && name.equals(expectedName);
  }

  /** Finds a child in this element's namespace or, as careless clients write it, in none. */
  Optional<Element> child(String childName) {
    return children.stream()
        .filter(child -> child.is(namespace, childName) || child.is("", childName))
        .findFirst();
  }

  Optional<String> attribute(String localName) {
    return Optional.ofNullable(attributes.get(localName));
  }

  Element requiredChild(String childName) {
    return child(childName)
        .orElseThrow(() -> Fault.invalid("<" + name + "> has no <" + childName + ">."));
  }

  /** Returns the entries of a list such as {@code Properties/PropertyList}, which may be absent. */
  List<Element> entries(String outer, String inner) {
    return child(outer)
        .flatMap(found -> found.child(inner))
        .map(Element::children)
        .orElse(List.of());
  }

  /** Names the element for the user. */
  String describe() {
    return "<" + name + "> in " + (namespace.isEmpty() ? "no namespace" : namespace);
  }
}
