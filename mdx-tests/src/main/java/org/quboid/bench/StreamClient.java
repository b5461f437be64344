package org.quboid.bench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BoundedInputStream;

/** Sends a query over XMLA, and checks each cell of the reply as it arrives. */
record StreamClient(String format, boolean gzip) {
  private static final int BUFFER_BYTES = 64 << 10;
  private static final String REQUEST =
      """
      <Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Body>
        <Execute xmlns="urn:schemas-microsoft-com:xml-analysis">
          <Command><Statement>%s</Statement></Command>
          <Properties><PropertyList><Format>%s</Format></PropertyList></Properties>
        </Execute>
      </Body></Envelope>""";

  String name() {
    return format + (gzip ? ", gzip" : "");
  }

  /** Returns how many bytes were sent. */
  long read(URI address, String mdx, CellTally tally) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(address)
            .header("Content-Type", "text/xml")
            .header("Accept-Encoding", gzip ? "gzip" : "identity")
            .POST(HttpRequest.BodyPublishers.ofString(REQUEST.formatted(mdx, format)))
            .build();
    InputStream body =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .build()
            .send(request, HttpResponse.BodyHandlers.ofInputStream())
            .body();
    try (BoundedInputStream counted = BoundedInputStream.builder().setInputStream(body).get();
        InputStream xml = gzip ? new GZIPInputStream(counted, BUFFER_BYTES) : counted) {
      XMLStreamReader reply = XMLInputFactory.newFactory().createXMLStreamReader(xml);
      if (format.equals("Tabular")) {
        readRows(reply, tally);
      } else {
        readCells(reply, tally);
      }
      tally.requireAll();
      return counted.getCount();
    } catch (XMLStreamException broken) {
      throw new IOException("The reply is not XML: " + broken.getMessage(), broken);
    }
  }

  private static void readCells(XMLStreamReader reply, CellTally tally)
      throws XMLStreamException, IOException {
    List<List<Integer>> axes = new ArrayList<>();
    List<Integer> tuples = new ArrayList<>();
    int ordinal = 0;
    while (nextElement(reply)) {
      switch (reply.getLocalName()) {
        case "Axis" -> {
          tuples = new ArrayList<>();
          axes.add(tuples);
        }
        case "Tuple" -> tuples.add(0);
        case "UName" -> {
          if (!tuples.isEmpty()) {
            int last = tuples.size() - 1;
            tuples.set(last, tuples.get(last) + tally.offset(reply.getElementText()));
          }
        }
        case "Cell" -> ordinal = Integer.parseInt(reply.getAttributeValue(null, "CellOrdinal"));
        case "Value" -> {
          if (!axes.isEmpty()) {
            int width = axes.get(0).size();
            tally.add(
                axes.get(0).get(ordinal % width) + axes.get(1).get(ordinal / width),
                reply.getElementText());
          }
        }
        default -> {}
      }
    }
  }

  /** A row has the captions of its members first. */
  private static void readRows(XMLStreamReader reply, CellTally tally)
      throws XMLStreamException, IOException {
    int row = 0;
    while (nextElement(reply)) {
      String tag = reply.getLocalName();
      if (tag.equals("row")) {
        row = 0;
      } else if (tag.contains("MEMBER_CAPTION")) {
        row += tally.offset(reply.getElementText());
      } else if (tag.contains("Measures")) {
        tally.add(row + tally.offset(tag), reply.getElementText());
      }
    }
  }

  static boolean nextElement(XMLStreamReader reply) throws XMLStreamException, IOException {
    while (reply.hasNext()) {
      if (reply.next() == XMLStreamReader.START_ELEMENT) {
        if (reply.getLocalName().equals("faultstring")) {
          throw new IOException(reply.getElementText());
        }
        return true;
      }
    }
    return false;
  }
}
