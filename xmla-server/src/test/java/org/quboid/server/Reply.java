package org.quboid.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A reply, read by the JDK's parser. One that has an inline schema is validated against it. */
final class Reply {
  final String text;
  private final Document document;

  Reply(String text) throws Exception {
    this.text = text;
    this.document = parse(text, false);
    assertThat(all("//*[*]/text()")).as("text between elements").isEmpty();
    Node schema =
        parse(text, true)
            .getElementsByTagNameNS(XMLConstants.W3C_XML_SCHEMA_NS_URI, "schema")
            .item(0);
    if (schema != null) {
      Node root = schema.getParentNode();
      var validator =
          SchemaFactory.newDefaultInstance().newSchema(new DOMSource(schema)).newValidator();
      root.removeChild(schema);
      validator.validate(new DOMSource(root));
    }
  }

  private static Document parse(String text, boolean namespaces) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setNamespaceAware(namespaces);
    return factory.newDocumentBuilder().parse(new InputSource(new StringReader(text)));
  }

  /** Returns the text of each node on a path. */
  List<String> all(String path) throws Exception {
    return nodes(path).map(Node::getTextContent).toList();
  }

  List<String> tags(String path) throws Exception {
    return nodes(path).map(Node::getNodeName).toList();
  }

  String one(String path) throws Exception {
    assertThat(all(path)).as("%s in %s", path, text).hasSize(1);
    return all(path).get(0);
  }

  /** Returns a column of a rowset, which this must be. */
  List<String> column(String name) throws Exception {
    assertThat(text).contains("xml-analysis:rowset");
    return all("//row/" + name);
  }

  /** Returns the message of the fault, which this must be, with this code. */
  String fault(String code) throws Exception {
    assertThat(one("//Fault/faultcode")).as(text).isEqualTo("soap:" + code);
    assertThat(one("//Fault/detail/Error/@ErrorCode")).containsOnlyDigits();
    assertThat(one("//Fault/detail/Error/@Description")).isEqualTo(one("//faultstring"));
    assertThat(text).doesNotContain("Exception", "org.quboid", "com.ctc", "<root");
    return one("//faultstring");
  }

  private Stream<Node> nodes(String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, document, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item);
  }

  List<Element> elements(String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(at -> (Element) nodes.item(at)).toList();
  }

  /** Returns the rows of a rowset, which this must be, with their texts by tag. */
  List<Map<String, String>> rows() {
    assertThat(text).contains("xml-analysis:rowset");
    return elements("row").stream().map(Reply::fields).toList();
  }

  static List<Element> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
        .map(Element.class::cast)
        .toList();
  }

  static Map<String, String> fields(Element parent) {
    Map<String, String> fields = new LinkedHashMap<>();
    children(parent).forEach(child -> fields.put(child.getTagName(), child.getTextContent()));
    return fields;
  }
}
