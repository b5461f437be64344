package org.quboid.store.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.jena.sparql.core.Var;
import org.quboid.algebra.QueryContext;
import org.quboid.config.ConnectString;
import org.quboid.config.Reading;
import org.quboid.cube.Progress;
import org.quboid.store.Store;
import org.quboid.store.Stores;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/** Makes documents, and lists what a store has read. */
final class Samples {
  static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

  private Samples() {}

  /** Returns one triple with the object "Köln" and the subject {@code #a}. */
  static String in(Reading.Syntax syntax) {
    return switch (syntax) {
      case TURTLE -> "# made up\n@prefix : <urn:x:> .\n<#a> :p \"Köln\" .\n";
      case TRIG -> "PREFIX : <urn:x:>\n:g {\n<#a> :p \"Köln\" }\n";
      case N_TRIPLES -> "<#a> <urn:x:p> \"Köln\" .\n";
      case N_QUADS -> "<#a> <urn:x:p> \"Köln\" <urn:x:g> .\n";
      case RDF_XML -> xml("", "Köln");
      case JSON_LD -> "{\n\"@context\": {\"p\": \"urn:x:p\"},\n\"@id\": \"#a\", \"p\": \"Köln\"}\n";
    };
  }

  static String xml(String prolog, String content) {
    return "%s<rdf:RDF\nxmlns:rdf='%s' xmlns='urn:x:' xml:base=''><rdf:Description rdf:about='#a'><p>%s</p></rdf:Description></rdf:RDF>\n"
        .formatted(prolog, RDF, content);
  }

  static byte[] blank(String text) {
    return ("[] <urn:x:p> \"" + text + "\" .").getBytes(UTF_8);
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream packer = new GZIPOutputStream(bytes)) {
      packer.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] bzip2(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream packer = new BZip2CompressorOutputStream(bytes)) {
      packer.write(content);
    }
    return bytes.toByteArray();
  }

  /** Packs without compressing, so that a test can find the content. */
  static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream packer = new ZipOutputStream(bytes)) {
      packer.setLevel(0);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        packer.putNextEntry(new ZipEntry(entry.getKey()));
        packer.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static Store open(Object... sources) {
    return Stores.open(Stream.of(sources).map(Object::toString).toList(), Progress.NONE);
  }

  /** Opens the one catalog of a YAML file, given its keys on one line. */
  static Store configured(Path folder, String keys) throws IOException {
    Path file = Files.writeString(folder.resolve("quboid.yaml"), "catalogs: {c: {" + keys + "}}");
    return Stores.open(
        ConnectString.parse(ConnectString.write(List.of(), Optional.of(file)), new Properties())
            .catalogs()
            .get(0),
        Progress.NONE);
  }

  static List<String> subjects(Store store) {
    return column(store, "s");
  }

  static List<String> objects(Store store) {
    return column(store, "o");
  }

  private static List<String> column(Store store, String name) {
    List<String> terms = new ArrayList<>();
    store.select(
        Select.of(
            List.of(new Clause.Match(Var.alloc("s"), Var.alloc("p"), Var.alloc("o"))),
            Var.alloc(name)),
        QueryContext.unlimited(),
        row ->
            terms.add(
                row.get(name).isLiteral()
                    ? row.get(name).getLiteralLexicalForm()
                    : row.get(name).toString()));
    return terms;
  }
}
