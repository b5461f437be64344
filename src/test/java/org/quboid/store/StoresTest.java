package org.quboid.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.tdb2.DatabaseMgr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Expressions;
import org.quboid.store.syntax.Select;

class StoresTest {
  private static final String ONE = "<urn:a> <urn:p> \"Köln\" .\n";
  private static final Select ALL = Select.of(List.of(match("o")), Var.alloc("o"));

  @TempDir Path folder;

  @Test
  void readsTheRdfOfAFolderAndNothingElse() throws IOException {
    write("a.ttl", ONE);
    write("below/b.NT", "<urn:b> <urn:p> \"Bonn\" .");
    write("notes.md", "# no RDF");
    write("pom.xml", "<project/>");
    write("._a.ttl", "\0\0");
    Files.write(folder.resolve("c.nq.gz"), gzipped("<urn:c> <urn:p> \"Ulm\" <urn:g> ."));
    assertThat(texts(folder)).containsExactlyInAnyOrder("Köln", "Bonn", "Ulm");
  }

  @Test
  void hasEachTripleOnceHoweverOftenItIsGiven() throws IOException {
    Path file =
        write("a.trig", "<urn:g> {" + ONE + "} <urn:h> {" + ONE + "} [] <urn:p> \"blank\" .");
    assertThat(texts(file, folder)).containsExactlyInAnyOrder("Köln", "blank");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "<urn:g> { %s }",
        "<urn:g> { %1$s } <urn:h> { %1$s }",
        "%1$s <urn:g> { %1$s }"
      })
  void readsTheUnionOfADatabasesGraphs(String shape) throws IOException {
    Path database = folder.resolve("database");
    DatasetGraph dataset = DatabaseMgr.connectDatasetGraph(database.toString());
    dataset.executeWrite(
        () -> RDFParser.fromString(String.format(shape, ONE), Lang.TRIG).parse(dataset));
    assertThat(texts(database)).containsExactly("Köln");
    assertThat(texts(database, write("more.ttl", ONE + "<urn:b> <urn:p> \"Bonn\" .")))
        .containsExactlyInAnyOrder("Köln", "Bonn");
  }

  @Test
  void suppliesAWellKnownPrefixWithAWarning() throws IOException {
    Path file = write("a.ttl", "<urn:a> rdfs:label \"1\"^^xsd:string, \"2\"^^xsd:string .");
    assertThat(open(file).warnings())
        .extracting(Warning::message)
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .contains("a.ttl", "rdfs:", "<http://www.w3.org/2000/01/rdf-schema#>"),
            second -> assertThat(second).contains("xsd:"));
  }

  @Test
  void namesThePlaceOfASyntaxError() throws IOException {
    Path file = write("a.ttl", ONE + "<urn:a> mine:p 1 .");
    assertThatThrownBy(() -> open(file))
        .hasMessage(file + ", line 2, column 9: Undefined prefix: mine");
    Path xml =
        write(
            "a.rdf", "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>\n</oops>");
    assertThatThrownBy(() -> open(xml)).hasMessageStartingWith(xml + ", line 2, column ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void followsAByteOrderMark(String encoding) throws IOException {
    assertThat(texts(Files.write(folder.resolve("a.ttl"), ("\uFEFF" + ONE).getBytes(encoding))))
        .containsExactly("Köln");
  }

  @Test
  void refusesALegacyEncodingWhereItShows() throws IOException {
    Path file = Files.writeString(folder.resolve("a.ttl"), "\n" + ONE, StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> open(file))
        .hasMessageStartingWith(file + ", line 2, column 19: The byte 0xF6 is not UTF-8 here");
  }

  @Test
  void refusesAFileThatIsCutOff() throws IOException {
    byte[] whole = gzipped(ONE);
    Path packed = Files.write(folder.resolve("a.nt.gz"), Arrays.copyOf(whole, whole.length - 4));
    assertThatThrownBy(() -> open(packed)).hasMessage("Cannot read " + packed + ": it is cut off.");
    Path turtle = write("b.ttl", "<urn:a> <urn:p> 12");
    assertThatThrownBy(() -> open(turtle)).hasMessageStartingWith(turtle + ", line 1");
  }

  @Test
  void fetchesNoContextAndNoEntity() throws IOException {
    Path context = write("context.json", "{\"@context\": {\"p\": \"urn:p\"}}");
    Path json = write("a.jsonld", "{\"@context\": \"" + context.toUri() + "\", \"p\": \"x\"}");
    assertThatThrownBy(() -> open(json))
        .isInstanceOf(QuboidException.class)
        .hasMessageContaining("not fetched");
    Path xml =
        write(
            "a.rdf",
            "<!DOCTYPE r [<!ENTITY e SYSTEM '"
                + write("private.txt", "private").toUri()
                + "'>]>"
                + "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><r:Description><r:value>&e;</r:value></r:Description></r:RDF>");
    assertThatThrownBy(() -> open(xml))
        .hasMessageContaining("external entity \"e\", which is not fetched");
  }

  @Test
  void saysWhatIsWrongWithASource() throws IOException {
    assertThatThrownBy(() -> open(folder)).hasMessageContaining("holds no RDF file");
    write("sales.ttl", ONE);
    assertThatThrownBy(() -> open(folder.resolve("sale.ttl")))
        .hasMessageContainingAll("sale.ttl does not exist", "sales.ttl");
    Path table = write("sales.csv", "a,b");
    assertThatThrownBy(() -> open(table)).hasMessageContaining("does not start as Turtle");
  }

  @Test
  void stopsWhenCancelled() throws IOException {
    Store store = open(write("a.ttl", "<urn:a> <urn:p> 1, 2, 3, 4 ."));
    QueryContext context = QueryContext.unlimited();
    assertThatThrownBy(() -> store.select(ALL, context, row -> context.cancel()))
        .hasFieldOrPropertyWithValue("kind", QuboidException.Kind.CANCELLED);
  }

  @Test
  void stopsAnEndlessAggregateAtItsDeadline() throws IOException {
    Store store = open(write("a.ttl", "<urn:a> <urn:p> 0, 1, 2, 3, 4, 5, 6, 7, 8, 9 ."));
    Select endless =
        Select.of(IntStream.range(0, 14).mapToObj(number -> match("o" + number)).toList())
            .aggregating(Var.alloc("rows"), new AggCount());
    assertThatThrownBy(
            () -> store.select(endless, new QueryContext(Duration.ofMillis(50), false), row -> {}))
        .hasFieldOrPropertyWithValue("kind", QuboidException.Kind.TIMEOUT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"OPTIONAL", ""})
  void joinsNothingWithAJoinThatHasRows(String kind) throws IOException {
    Var first = Var.alloc("first");
    Node property = NodeFactory.createURI("urn:p");
    Select counted =
        Select.of(List.of(match("o")), Var.alloc("s"))
            .aggregating(Var.alloc("rows"), new AggCount())
            .limitedTo(5);
    List<Clause> inner =
        List.of(
            match("b"),
            new Clause.Maybe(List.of(match("c"), new Clause.Filter(Expressions.bound(first)))),
            new Clause.Maybe(List.of(new Clause.Nested(counted))));
    Select query =
        Select.of(
            List.of(
                new Clause.Match(Var.alloc("s"), first, property),
                kind.isEmpty() ? new Clause.Either(List.of(inner)) : new Clause.Maybe(inner)),
            first);
    List<Binding> rows = new ArrayList<>();
    open(write("a.ttl", ONE)).select(query, QueryContext.unlimited(), rows::add);
    assertThat(rows).isEmpty();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static byte[] gzipped(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream packer = new GZIPOutputStream(bytes)) {
      packer.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static Store open(Path... sources) {
    return Stores.open(Stream.of(sources).map(Path::toString).toList(), Progress.NONE);
  }

  private static List<String> texts(Path... sources) {
    List<String> texts = new ArrayList<>();
    open(sources)
        .select(
            ALL, QueryContext.unlimited(), row -> texts.add(row.get("o").getLiteralLexicalForm()));
    return texts;
  }

  private static Clause match(String object) {
    return new Clause.Match(Var.alloc("s"), Var.alloc("p"), Var.alloc(object));
  }
}
