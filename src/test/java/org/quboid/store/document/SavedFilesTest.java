package org.quboid.store.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quboid.store.document.Samples.blank;
import static org.quboid.store.document.Samples.bzip2;
import static org.quboid.store.document.Samples.configured;
import static org.quboid.store.document.Samples.gzip;
import static org.quboid.store.document.Samples.in;
import static org.quboid.store.document.Samples.objects;
import static org.quboid.store.document.Samples.open;
import static org.quboid.store.document.Samples.subjects;
import static org.quboid.store.document.Samples.xml;
import static org.quboid.store.document.Samples.zip;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quboid.algebra.QueryContext;
import org.quboid.config.Reading;
import org.quboid.cube.QuboidException;
import org.quboid.store.Store;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;
import org.quboid.testing.Shared;

class SavedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void readsEachSyntaxUnderAnyName(Reading.Syntax syntax) throws IOException {
    for (String name :
        List.of(
            "a",
            "a.txt",
            "a.TTL",
            "a.nt",
            "a.nq",
            "a.rdf",
            "a.xml",
            "a.jsonld",
            "a.zip",
            "my data.csv")) {
      Store store = open(write(name, in(syntax)));
      assertThat(objects(store)).as(name).containsExactly("Köln");
      assertThat(subjects(store)).containsExactly(folder.toUri() + name.replace(" ", "%20") + "#a");
    }
  }

  @ParameterizedTest
  @EnumSource
  void readsEachSyntaxInUnicodeWithAnyLineEnd(Reading.Syntax syntax) throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      for (String mark : List.of("", "\uFEFF")) {
        for (String end : List.of("\r\n", "\r")) {
          byte[] text = (mark + in(syntax).replace("\n", end)).getBytes(encoding);
          assertThat(objects(open(write("a", text)))).as(encoding).containsExactly("Köln");
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void readsEachSyntaxPacked(Reading.Syntax syntax) throws IOException {
    byte[] text = in(syntax).getBytes(UTF_8);
    for (byte[] packed :
        List.of(
            gzip(text),
            bzip2(text),
            gzip(bzip2(text)),
            zip(Map.of("a.ttl", text)),
            gzip(zip(Map.of("a.ttl.bz2", bzip2(text)))))) {
      assertThat(subjects(open(write("a.ttl.gz", packed))))
          .containsExactly(folder.toUri() + "a.ttl#a");
    }
  }

  @Test
  void keepsAJsonLdStatementWithAnOddIri() throws IOException {
    assertThat(
            objects(
                open(
                    write(
                        "a",
                        in(Reading.Syntax.JSON_LD).replace("#a", "http://example.org/New York")))))
        .containsExactly("Köln");
  }

  @Test
  void readsFilesThatWereJoined() throws IOException {
    String text = "\uFEFF[] <urn:p> 1 .\n";
    assertThat(objects(open(write("a.ttl", text + text)))).containsExactly("1", "1");
    byte[] part = bzip2(blank("x"));
    assertThat(objects(open(write("a.bz2", ArrayUtils.addAll(part, part)))))
        .containsExactly("x", "x");
  }

  @Test
  void readsTheRdfOfAnArchiveAndNothingElse() throws IOException {
    byte[] archive =
        zip(
            Map.of(
                "cube/",
                new byte[0],
                "cube/a.ttl",
                blank("a"),
                "cube\\below\\b.ttl",
                blank("b"),
                "inner.zip",
                zip(Map.of("c.ttl", blank("c"))),
                "__MACOSX/cube/a.ttl",
                new byte[4],
                "cube/._a.ttl",
                new byte[4],
                ".DS_Store",
                new byte[4],
                "README.txt",
                "Note: this is made up.".getBytes(UTF_8)));
    assertThat(objects(open(write("all.zip", archive)))).containsExactlyInAnyOrder("a", "b", "c");
    assertThat(objects(open(folder))).containsExactlyInAnyOrder("a", "b", "c");
  }

  @Test
  void countsAPackedCopyOnce() throws IOException {
    write("a.ttl", blank("a"));
    write("a.ttl.gz", gzip(blank("a")));
    write("download/a.zip", zip(Map.of("a.ttl", blank("a"))));
    write("download/b.zip", zip(Map.of("a.ttl", blank("other"))));
    assertThat(objects(open(folder))).containsExactlyInAnyOrder("a", "other");
  }

  @Test
  void takesFromAFolderWhatCanOnlyBeRdf() throws IOException {
    write("a.xml", in(Reading.Syntax.RDF_XML));
    write("b.json", in(Reading.Syntax.JSON_LD));
    write("c.ttl.txt", in(Reading.Syntax.TURTLE));
    write("c.ttl.bak", in(Reading.Syntax.TURTLE));
    write("notes.md", in(Reading.Syntax.TURTLE));
    write("expected.json", "{\"total\": 1}");
    write("table-metadata.json", "{\"@context\": \"urn:elsewhere\"}");
    write("query.txt", "PREFIX : <urn:x:> SELECT * {}");
    write("LICENSE", "Made up");
    assertThat(subjects(open(folder)))
        .containsExactlyInAnyOrder(
            folder.toUri() + "a.xml#a",
            folder.toUri() + "b.json#a",
            folder.toUri() + "c.ttl.txt#a");
  }

  @Test
  void saysWhyAFileCannotBeRead() throws IOException {
    byte[] archive = zip(Map.of("a.ttl", blank("100")));
    Map<String, byte[]> files =
        Map.of(
            "cut off or damaged", Arrays.copyOf(archive, archive.length - 30),
            "checksum is wrong",
                new String(archive, ISO_8859_1).replace("\"100\"", "\"900\"").getBytes(ISO_8859_1),
            "it is cut off", Arrays.copyOf(bzip2(blank("a")), 40),
            "holds no RDF file", zip(Map.of("a.csv", new byte[1])),
            "!/b.ttl, line 2", zip(Map.of("b.ttl", "\n<urn:a> oops .".getBytes(UTF_8))),
            "packed with xz", "\u00FD7zXZ\0".getBytes(ISO_8859_1),
            "is a web page", "<!DOCTYPE html>\n<html lang='en'></html>".getBytes(UTF_8),
            "line 4, column 2: The JSON has ended",
                in(Reading.Syntax.JSON_LD).repeat(2).getBytes(UTF_8),
            "JSON is cut off", "{\"@id\": \"a\", ".getBytes(UTF_8));
    for (Map.Entry<String, byte[]> broken : files.entrySet()) {
      Path file = write("a.ttl", broken.getValue());
      assertThatThrownBy(() -> open(file))
          .isInstanceOf(QuboidException.class)
          .hasMessageContainingAll(file.toString(), broken.getKey());
    }
  }

  @ParameterizedTest
  @EnumSource
  void readsALegacyEncodingOnlyIfItIsNamed(Reading.Syntax syntax) throws IOException {
    Path file = write("a", in(syntax).replace("Köln", "Łódź").getBytes("ISO-8859-2"));
    assertThatThrownBy(() -> open(file)).hasMessageContainingAll("line", "0xA3", "legacy encoding");
    assertThat(objects(configured(folder, "sources: {path: a, encoding: latin2}")))
        .containsExactly("Łódź");
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-1, windows-1252, 5 € in Köln",
    "Shift_JIS, Shift_JIS, 東京",
    "ISO-8859-1, UTF-8, Köln",
    "UTF-8, UTF-16LE, Köln",
    "UTF-16, UTF-8, Köln"
  })
  void followsAnXmlDeclarationUnlessTheBytesBelieIt(String declared, Charset actual, String text)
      throws IOException {
    Path file =
        write(
            "a.rdf",
            xml("<?xml version='1.0' encoding='" + declared + "'?>", text).getBytes(actual));
    assertThat(objects(open(file))).containsExactly(text);
  }

  @Test
  void expandsInternalEntitiesHoweverOftenTheyAreUsed() throws IOException {
    String prolog =
        "\n<?xml version='1.0'?><!DOCTYPE rdf:RDF [<!-- <!ENTITY a 'no'> --><!ENTITY a 'x'><!ENTITY b \"&a;y\"><!ENTITY c 'it&#39;s'>]>";
    Path file =
        write(
            "a.rdf",
            xml(prolog, "&b;<!-- <![CDATA[ -->".repeat(70_000) + "<![CDATA[&a;]]>&c;&amp;a;"));
    assertThat(objects(open(file))).containsExactly("xy".repeat(70_000) + "&a;it's&a;");
  }

  @Test
  void stopsEntitiesThatMultiply() throws IOException {
    String entities =
        IntStream.range(1, 10)
            .mapToObj(n -> "<!ENTITY e" + n + " '" + ("&e" + (n - 1) + ";").repeat(10) + "'>")
            .collect(Collectors.joining());
    Path file = write("a.rdf", xml("<!DOCTYPE r [<!ENTITY e0 'x'>" + entities + "]>", "&e9;"));
    assertThatThrownBy(() -> open(file))
        .isInstanceOf(QuboidException.class)
        .hasMessageContaining("JAXP");
  }

  @Test
  void readsNoDtdAndMissesNoEntityUnnoticed() throws IOException {
    String prolog = "<!DOCTYPE r SYSTEM '" + write("a.dtd", "<!ENTITY e 'private'>").toUri() + "'>";
    assertThat(objects(open(write("a.rdf", xml(prolog, "plain"))))).containsExactly("plain");
    Path file = write("b.rdf", xml(prolog, "&e;"));
    assertThatThrownBy(() -> open(file)).hasMessageContainingAll("line 2", "\"e\"");
  }

  @ParameterizedTest
  @EnumSource(names = {"TURTLE", "RDF_XML", "JSON_LD"})
  void startsAnAbsolutePathAtTheRoot(Reading.Syntax syntax) throws IOException {
    assertThat(subjects(open(write("a", in(syntax).replace("#a", "/dic/geo#AL")))))
        .containsExactly("file:///dic/geo#AL");
  }

  @Test
  void takesABaseForAFileAFolderOrAnArchive() throws IOException {
    write("data/a.ttl", in(Reading.Syntax.TURTLE));
    write("data/below/b.rdf", in(Reading.Syntax.RDF_XML));
    write("c.zip", zip(Map.of("in/c.jsonld", in(Reading.Syntax.JSON_LD).getBytes(UTF_8))));
    Store store =
        configured(
            folder,
            "sources: [{path: data, base: 'http://example.org/all'}, {path: data/a.ttl, base: 'http://example.org/own', syntax: turtle}],"
                + " overlay: {path: c.zip, base: 'http://example.org/c.zip'}");
    assertThat(subjects(store))
        .containsExactlyInAnyOrder(
            "http://example.org/own#a",
            "http://example.org/all/below/b.rdf#a",
            "http://example.org/in/c.jsonld#a");
    assertThat(store.overlay()).isEmpty();
  }

  @Test
  void publishedObservationsMeetTheirStructure() {
    String cube = "http://purl.org/linked-data/cube#";
    Var dataSet = Var.alloc("dataSet");
    Var structure = Var.alloc("structure");
    Select observed =
        Select.of(
            List.of(
                new Clause.Match(
                    structure,
                    RDF.Nodes.type,
                    NodeFactory.createURI(cube + "DataStructureDefinition")),
                new Clause.Match(dataSet, NodeFactory.createURI(cube + "structure"), structure),
                new Clause.Match(
                    Var.alloc("observation"), NodeFactory.createURI(cube + "dataSet"), dataSet)),
            dataSet);
    Map<Node, Integer> counts = new HashMap<>();
    open(Shared.path("cubes/estatwrap"))
        .select(
            observed,
            QueryContext.unlimited(),
            row -> counts.merge(row.get(dataSet), 1, Integer::sum));
    assertThat(counts.values()).containsExactlyInAnyOrder(344, 852, 320);
  }

  private Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  private Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes);
  }
}
