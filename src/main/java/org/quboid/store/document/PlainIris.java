package org.quboid.store.document;

import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.FactoryRDF;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.sparql.util.Context;

/** Takes a plain web address as it stands. Resolving it changes nothing, and is half of parsing. */
final class PlainIris extends ParserProfileStd {
  PlainIris(
      FactoryRDF factory, ErrorHandler errors, String base, PrefixMap prefixes, Context settings) {
    super(factory, errors, IRIxResolver.create(base).build(), prefixes, settings, false, true);
  }

  @Override
  public String resolveIRI(String iri, long line, long column) {
    return isPlain(iri) ? iri : super.resolveIRI(iri, line, column);
  }

  /** Whether it has a host, no dot segment, and nothing that needs an escape. */
  static boolean isPlain(String iri) {
    int start = iri.startsWith("http://") ? 7 : iri.startsWith("https://") ? 8 : iri.length();
    if (start == iri.length() || iri.charAt(start) == '/') {
      return false;
    }
    for (int index = start; index < iri.length(); index++) {
      char next = iri.charAt(index);
      boolean plain =
          (next >= 'a' && next <= 'z')
              || (next >= '/' && next <= ':')
              || (next >= 'A' && next <= 'Z')
              || next == '_'
              || next == '-'
              || next == '#'
              || (next == '.' && iri.charAt(index - 1) != '/');
      if (!plain) {
        return false;
      }
    }
    return true;
  }
}
