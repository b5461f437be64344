package org.quboid.store.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.riot.system.RiotLib;
import org.apache.jena.sparql.util.Context;
import org.junit.jupiter.api.Test;

class PlainIrisTest {
  private static final String BASE = "http://example.org/a/b";

  @Test
  void everyIriIsReadAsJenaReadsIt() {
    ErrorHandler errors = ErrorHandlerFactory.errorHandlerNoLogging;
    ParserProfile ours =
        new PlainIris(RiotLib.factoryRDF(), errors, BASE, PrefixMapFactory.create(), new Context());
    ParserProfile jena =
        new ParserProfileStd(
            RiotLib.factoryRDF(),
            errors,
            IRIxResolver.create(BASE).build(),
            PrefixMapFactory.create(),
            new Context(),
            false,
            true);
    List<String> starts =
        List.of("http://", "https://", "http://example.org/", "HTTP://", "http:", "");
    List<String> parts =
        List.of("a", "B", "80", "/", "/", ".", "..", ":", "#", "-", "_", "?", "%41", "é");
    Random random = new Random(1);
    int plain = 0;
    for (int round = 0; round < 5000; round++) {
      StringBuilder text = new StringBuilder(starts.get(random.nextInt(starts.size())));
      random.ints(random.nextInt(7), 0, parts.size()).forEach(part -> text.append(parts.get(part)));
      String iri = text.toString();
      if (PlainIris.isPlain(iri)) {
        plain++;
        assertThat(ours.resolveIRI(iri, 1, 1)).isEqualTo(jena.resolveIRI(iri, 1, 1));
      }
    }
    assertThat(plain).isBetween(500, 2500);
  }
}
