package org.quboid.store.endpoint;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.quboid.store.endpoint.Results.Malformed;

/** SPARQL results in XML. */
final class XmlResults {
  private final XMLStreamReader xml;
  private final Results terms;

  private XmlResults(XMLStreamReader xml, Results terms) {
    this.xml = xml;
    this.terms = terms;
  }

  static List<Binding> read(InputStream body, Results terms) throws IOException, Malformed {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      return new XmlResults(factory.createXMLStreamReader(body), terms).document();
    } catch (XMLStreamException broken) {
      if (broken.getNestedException() instanceof IOException lost) {
        throw lost;
      }
      throw new Malformed(broken);
    } catch (IllegalArgumentException boundTwice) {
      throw new Malformed(boundTwice);
    }
  }

  private List<Binding> document() throws XMLStreamException, Malformed {
    require(enters("sparql") && enters("head"));
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      xml.getElementText();
    }
    require(enters("results"));
    List<Binding> rows = new ArrayList<>();
    while (enters("result")) {
      BindingBuilder row = Binding.builder();
      while (enters("binding")) {
        String name = xml.getAttributeValue(null, "name");
        require(name != null && xml.nextTag() == XMLStreamConstants.START_ELEMENT);
        row.add(terms.variable(name), term());
        require(xml.nextTag() == XMLStreamConstants.END_ELEMENT);
      }
      rows.add(row.build());
    }
    require(xml.nextTag() == XMLStreamConstants.END_ELEMENT);
    while (xml.hasNext()) {
      xml.next();
    }
    return rows;
  }

  private Node term() throws XMLStreamException, Malformed {
    String kind = xml.getLocalName();
    String datatype = xml.getAttributeValue(null, "datatype");
    String language = xml.getAttributeValue(XMLConstants.XML_NS_URI, "lang");
    return terms.node(new Results.Term(kind, xml.getElementText(), datatype, language));
  }

  /** Moves to the next tag, which must open this element or close the one around it. */
  private boolean enters(String element) throws XMLStreamException, Malformed {
    boolean opens = xml.nextTag() == XMLStreamConstants.START_ELEMENT;
    require(!opens || xml.getLocalName().equals(element));
    return opens;
  }

  private static void require(boolean holds) throws Malformed {
    if (!holds) {
      throw new Malformed(null);
    }
  }
}
