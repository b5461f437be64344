package org.quboid.store;

import com.apicatalog.jsonld.JsonLdOptions;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.graph.Triple;
import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.riot.ReaderRIOT;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.RiotLib;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.util.Context;
import org.quboid.cube.Place;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;

/** A file of RDF, perhaps gzipped. */
record RdfFile(Path path, Lang syntax) {
  static final String EXTENSIONS =
      "RDF files end in .ttl, .trig, .nt, .nq, .rdf, .owl or .jsonld, perhaps with .gz after that.";

  /** Returns the file if its extension can only mean RDF. */
  static Optional<RdfFile> recognized(Path path) {
    return name(path).endsWith(".xml")
        ? Optional.empty()
        : syntaxOf(path).map(syntax -> new RdfFile(path, syntax));
  }

  /** Returns a file that the user says is RDF. */
  static RdfFile named(Path path) {
    return new RdfFile(
        path,
        syntaxOf(path)
            .orElseThrow(
                () ->
                    QuboidException.unsupported(
                        "The syntax of " + path + " cannot be told from its name. " + EXTENSIONS)));
  }

  private static Optional<Lang> syntaxOf(Path path) {
    String name = name(path);
    return Optional.ofNullable(
            RDFLanguages.fileExtToLang(name.substring(name.lastIndexOf('.') + 1)))
        .filter(
            syntax ->
                name.contains(".")
                    && (RDFParserRegistry.isTriples(syntax) || RDFParserRegistry.isQuads(syntax)));
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
  }

  static QuboidException unreadable(Path path, IOException failure) {
    String cause =
        failure instanceof AccessDeniedException
            ? "permission to read " + failure.getMessage() + " is denied"
            : failure instanceof EOFException ? "it is cut off" : failure.getMessage();
    return new QuboidException(
        QuboidException.Kind.INVALID, "Cannot read " + path + ": " + cause + ".", null, failure);
  }

  long size() {
    return path.toFile().length();
  }

  /** Hands over the triples of all its graphs, and returns what was odd. */
  List<Warning> read(Consumer<Triple> triples, Progress progress) {
    SuppliedPrefixes prefixes = new SuppliedPrefixes();
    String base = path.toAbsolutePath().normalize().toUri().toString();
    Context settings = withoutFetching();
    // Blank nodes are ordered by their labels, so a file gives the same ones each time.
    LabelToNode labels =
        LabelToNode.createScopeByDocumentHash(
            UUID.nameUUIDFromBytes(base.getBytes(StandardCharsets.UTF_8)));
    ParserProfile profile =
        new ParserProfileStd(
            RiotLib.factoryRDF(labels),
            new Stop(path),
            IRIxResolver.create(base).build(),
            prefixes,
            settings,
            false,
            true);
    ReaderRIOT parser = RDFParserRegistry.getFactory(syntax).create(syntax, profile);
    try (InputStream bytes = open(progress)) {
      // XML declares its own encoding, and the other two are not text.
      if (List.of(Lang.RDFXML, Lang.TRIX, Lang.RDFTHRIFT, Lang.RDFPROTO).contains(syntax)) {
        parser.read(bytes, base, syntax.getContentType(), sink(triples), settings);
      } else {
        parser.read(
            new StrictReader(bytes, path), base, syntax.getContentType(), sink(triples), settings);
      }
    } catch (IOException failure) {
      throw unreadable(path, failure);
    } catch (JenaException | AtlasException failure) {
      QuboidException ours = ExceptionUtils.throwableOfType(failure, QuboidException.class);
      throw ours != null
          ? ours
          : unreadable(
              path, new IOException(ExceptionUtils.getRootCause(failure).getMessage(), failure));
    } catch (StackOverflowError tooDeep) {
      throw QuboidException.unsupported("Cannot read " + path + ": it is nested too deeply.");
    }
    return prefixes.warnings(path);
  }

  private InputStream open(Progress progress) throws IOException {
    InputStream bytes =
        new BufferedInputStream(
            new ProxyInputStream(Files.newInputStream(path)) {
              @Override
              protected void afterRead(int count) {
                progress.advance(Math.max(count, 0));
              }
            },
            1 << 16);
    try {
      bytes.mark(2);
      boolean gzipped = (bytes.read() | bytes.read() << 8) == GZIPInputStream.GZIP_MAGIC;
      bytes.reset();
      return new ProxyInputStream(gzipped ? new GZIPInputStream(bytes, 1 << 16) : bytes) {
        /** Some parsers take a failed read for the end of the file. */
        @Override
        protected void handleIOException(IOException failure) {
          throw unreadable(path, failure);
        }
      };
    } catch (IOException failure) {
      bytes.close();
      throw failure;
    }
  }

  private Context withoutFetching() {
    return new Context()
        .set(
            LangJSONLD11.JSONLD_OPTIONS,
            new JsonLdOptions(
                (address, unused) -> {
                  throw QuboidException.unsupported(
                      path
                          + " refers to the JSON-LD context <"
                          + address
                          + ">, which is not fetched. Put the context into the file.");
                }));
  }

  private static StreamRDF sink(Consumer<Triple> triples) {
    return new StreamRDFBase() {
      @Override
      public void triple(Triple triple) {
        triples.accept(triple);
      }

      @Override
      public void quad(Quad quad) {
        triples.accept(quad.asTriple());
      }
    };
  }

  /**
   * Stops at the first error. Jena's warnings are about odd IRIs and literals, which do no harm.
   */
  private record Stop(Path path) implements ErrorHandler {
    @Override
    public void warning(String message, long line, long column) {}

    @Override
    public void error(String message, long line, long column) {
      fatal(message, line, column);
    }

    @Override
    public void fatal(String message, long line, long column) {
      throw line > 0
          ? QuboidException.invalid(message)
              .at(new Place(path.toString(), line, Math.max(column, 1)))
          : QuboidException.invalid(path + ": " + message);
    }
  }
}
