package org.quboid.xmla.soap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class XmlTextTest {
  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.of(
            "\\", "u", "\\u", "0001", "D83D", "FFFF", "0041", "\0", "\1", "\uD83D", "\uDE00",
            "\uFFFF", "\r", "\n", "\t", " ", "<", "&", "]]>", "é", "$1", "_x", "1", ":")
        .list()
        .ofMinSize(1)
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1")
  void anyTextComesBackThroughXml(@ForAll("awkward") String text) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new XmlWriter(out).element("a", text).flush();
    assertThat(Element.parse(out.toByteArray()).text()).isEqualTo(text);
  }

  @Property(seed = "1", tries = 300)
  void anyTextMakesAnElementName(@ForAll("awkward") String text) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    String name = XmlText.elementName(text);
    assertThat(
            factory
                .newDocumentBuilder()
                .newDocument()
                .createElementNS("urn:a", name)
                .getLocalName())
        .isEqualTo(name);
  }

  @Test
  void onlyWhatMustBeIsEscaped() {
    assertThat(XmlText.escape("a\1b \\u0041 C:\\users 😀"))
        .isEqualTo("a\\u0001b \\u0041 C:\\users 😀");
    assertThat(XmlText.elementName("[a b].c")).isEqualTo("_x005B_a_x0020_b_x005D_.c");
  }

  @Test
  void numbersHaveNoExponent() {
    assertThat(XmlText.of(new BigDecimal("1E+21"))).isEqualTo("1000000000000000000000");
    assertThat(XmlText.of(1.5e-9)).isEqualTo("0.0000000015");
    assertThat(XmlText.of(2e10)).isEqualTo("20000000000");
  }
}
