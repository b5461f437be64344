package org.quboid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Times a query over XMLA until the last byte of the reply, and then checks the answer. */
final class XmlaRunner implements Runner {
  private static final String REQUEST =
      """
      <Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Body>
      <Execute xmlns="urn:schemas-microsoft-com:xml-analysis">
      <Command><Statement><![CDATA[%s]]></Statement></Command>
      <Properties><PropertyList><Catalog>SSB</Catalog><Format>Multidimensional</Format>
      <AxisFormat>TupleFormat</AxisFormat></PropertyList></Properties>
      </Execute>
      </Body></Envelope>""";

  private final URI address;
  private final Function<SsbQuery, String> mdx;
  private final Map<SsbQuery, Answer> expected;

  /** A reply with these very bytes is right, and reading it again would slow the warm-up. */
  private final Map<SsbQuery, byte[]> right = new ConcurrentHashMap<>();

  XmlaRunner(URI address, Function<SsbQuery, String> mdx, Map<SsbQuery, Answer> expected) {
    this.address = address;
    this.mdx = mdx;
    this.expected = expected;
  }

  @Override
  public Outcome run(SsbQuery query, int cap) {
    byte[] request = REQUEST.formatted(mdx.apply(query)).getBytes(UTF_8);
    try {
      long start = System.nanoTime();
      byte[] reply = post(request, cap);
      Outcome timed = new Outcome.Timed(new Figure(DriverRunner.secondsSince(start), false));
      if (Arrays.equals(reply, right.get(query))) {
        return timed;
      }
      Outcome checked = Outcome.checked(timed, read(reply), requireNonNull(expected.get(query)));
      checked.time().ifPresent(unused -> right.put(query, reply));
      return checked;
    } catch (IOException | XMLStreamException failure) {
      return new Outcome.Fault(String.valueOf(failure.getMessage()));
    }
  }

  /** This client works on the asking thread, so it adds little to a time of milliseconds. */
  private byte[] post(byte[] request, int cap) throws IOException {
    HttpURLConnection http = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    http.setReadTimeout(cap * 1000);
    http.setRequestProperty("Content-Type", "text/xml");
    http.setDoOutput(true);
    try (OutputStream body = http.getOutputStream()) {
      body.write(request);
    }
    try (InputStream reply =
        http.getResponseCode() < 400 ? http.getInputStream() : http.getErrorStream()) {
      return reply.readAllBytes();
    }
  }

  private static Answer read(byte[] bytes) throws IOException, XMLStreamException {
    XMLStreamReader reply =
        XMLInputFactory.newDefaultFactory().createXMLStreamReader(new ByteArrayInputStream(bytes));
    List<List<String>> tuples = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    boolean onRows = false;
    int ordinal = -1;
    while (StreamClient.nextElement(reply)) {
      switch (reply.getLocalName()) {
        case "Axis" -> onRows = "Axis1".equals(reply.getAttributeValue(null, "name"));
        case "Tuple" -> {
          if (onRows) {
            tuples.add(new ArrayList<>());
          }
        }
        case "Caption" -> {
          if (onRows) {
            tuples.get(tuples.size() - 1).add(reply.getElementText());
          }
        }
        case "Cell" -> ordinal = Integer.parseInt(reply.getAttributeValue(null, "CellOrdinal"));
        case "Value" -> {
          String text = reply.getElementText();
          if (ordinal >= 0 && !text.isEmpty()) {
            Answer.row(tuples.isEmpty() ? List.of() : tuples.get(ordinal), new BigDecimal(text))
                .ifPresent(rows::add);
          }
        }
        default -> {}
      }
    }
    return new Answer(rows);
  }
}
