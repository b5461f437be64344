package org.quboid.store.document;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes out the entities that stand for a short text, as namespaces in RDF/XML do. The JDK's
 * parser stops after 64,000 uses of entities, and Jena offers no way to allow more. That limit
 * still guards against entities that multiply.
 */
final class PlainEntities extends Reader {
  private static final Pattern REFERENCE = Pattern.compile("&[^\\s&;<>]++;");
  private static final Pattern TOKEN = Pattern.compile("<!\\[CDATA\\[|]]>|<!--|-->|" + REFERENCE);

  private final Reader source;
  private final Map<String, String> texts;
  private final char[] block = new char[1 << 13];
  private CharBuffer ready = CharBuffer.allocate(0);

  /** The end of the comment or the CDATA section that is open, if any. */
  private String awaited = "";

  /** Takes the text for each reference, by the whole reference with its signs. */
  PlainEntities(Reader source, Map<String, String> texts) {
    this.source = new BufferedReader(source);
    this.texts = texts;
  }

  static String expanded(String text, Map<String, String> texts) {
    return REFERENCE
        .matcher(text)
        .replaceAll(use -> Matcher.quoteReplacement(texts.getOrDefault(use.group(), use.group())));
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!ready.hasRemaining()) {
      int count = source.read(block);
      if (count < 0) {
        return -1;
      }
      StringBuilder part = new StringBuilder().append(block, 0, count);
      // No token goes on after this sign.
      for (int next = source.read(); next >= 0; next = next == '>' ? -1 : source.read()) {
        part.append((char) next);
      }
      ready =
          CharBuffer.wrap(
              TOKEN
                  .matcher(part)
                  .replaceAll(token -> Matcher.quoteReplacement(replace(token.group()))));
    }
    int count = Math.min(length, ready.remaining());
    ready.get(target, offset, count);
    return count;
  }

  private String replace(String token) {
    if (!awaited.isEmpty()) {
      awaited = token.equals(awaited) ? "" : awaited;
      return token;
    }
    if (token.startsWith("<")) {
      awaited = token.equals("<!--") ? "-->" : "]]>";
    }
    return texts.getOrDefault(token, token);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
