package org.quboid.store.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.riot.ReaderRIOT;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.ParserProfile;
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

/** Parses one document, and fetches nothing that it refers to. */
final class Parsing {
  private final Document document;
  private final SuppliedPrefixes prefixes;
  private boolean hasTriples;

  Parsing(Document document) {
    this.document = document;
    this.prefixes = new SuppliedPrefixes(document.base());
  }

  /** Hands over the triples of all its graphs, and returns what was odd. */
  List<Warning> read(Consumer<Triple> triples, Progress progress) {
    String name = document.name();
    try {
      parse(sink(triples.andThen(unused -> hasTriples = true)), progress);
    } catch (IOException failure) {
      throw Document.unreadable(name, failure);
    } catch (JenaException | AtlasException failure) {
      QuboidException ours = ExceptionUtils.throwableOfType(failure, QuboidException.class);
      throw ours != null
          ? ours
          : Document.unreadable(
              name, new IOException(ExceptionUtils.getRootCause(failure).getMessage(), failure));
    } catch (StackOverflowError tooDeep) {
      throw QuboidException.unsupported("Cannot read " + name + ": it is nested too deeply.");
    }
    String file = name.replaceFirst(".*[/\\\\](?=.)", "");
    return hasTriples
        ? prefixes.warnings(file)
        : List.of(new Warning("empty-file", file + " holds no triples."));
  }

  private void parse(StreamRDF sink, Progress progress) throws IOException {
    byte[] head = document.head();
    Lang syntax = Syntaxes.of(document, head);
    Context settings = withoutFetching();
    ReaderRIOT parser = RDFParserRegistry.getFactory(syntax).create(syntax, profile(settings));
    try (InputStream bytes = document.open(progress)) {
      if (Syntaxes.isBinary(syntax)) {
        parser.read(bytes, document.base(), syntax.getContentType(), sink, settings);
        return;
      }
      Charset encoding = Decoding.of(document, head);
      Reader text = new StrictReader(bytes, encoding, document.name());
      if (syntax.equals(Lang.JSONLD)) {
        JsonCheck.require(
            new StrictReader(document.open(Progress.NONE), encoding, document.name()),
            document.name());
      } else if (syntax.equals(Lang.RDFXML) || syntax.equals(Lang.TRIX)) {
        text = XmlProlog.prepared(text, document.name());
      }
      // The JSON-LD parser undoes the escapes of its base.
      String base =
          syntax.equals(Lang.JSONLD) ? document.base().replace("%", "%25") : document.base();
      parser.read(text, base, syntax.getContentType(), sink, settings);
    }
  }

  private ParserProfile profile(Context settings) {
    // Blank nodes are ordered by their labels, so a file gives the same ones each time.
    LabelToNode labels =
        LabelToNode.createScopeByDocumentHash(
            UUID.nameUUIDFromBytes(document.identity().getBytes(UTF_8)));
    return new PlainIris(
        RiotLib.factoryRDF(labels), new Stop(document.name()), document.base(), prefixes, settings);
  }

  private Context withoutFetching() {
    JsonLdOptions options =
        new JsonLdOptions(
            (address, unused) -> {
              throw QuboidException.unsupported(
                  document.name()
                      + " refers to the JSON-LD context <"
                      + address
                      + ">, which is not fetched. Put the context into the file.");
            });
    // Else a statement with an odd IRI, such as one with a space, is dropped unnoticed.
    options.setUriValidation(UriValidationPolicy.SchemeOnly);
    return new Context().set(LangJSONLD11.JSONLD_OPTIONS, options);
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
  private record Stop(String name) implements ErrorHandler {
    @Override
    public void warning(String message, long line, long column) {}

    @Override
    public void error(String message, long line, long column) {
      fatal(message, line, column);
    }

    @Override
    public void fatal(String message, long line, long column) {
      throw line > 0
          ? QuboidException.invalid(message).at(new Place(name, line, Math.max(column, 1)))
          : QuboidException.invalid(name + ": " + message);
    }
  }
}
