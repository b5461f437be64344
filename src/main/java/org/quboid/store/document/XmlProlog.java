package org.quboid.store.document;

import java.io.CharArrayReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.SequenceReader;
import org.quboid.cube.QuboidException;

/**
 * Prepares what comes before the root element. Jena's parser fetches nothing, but then puts an
 * empty text for each entity that it lacks.
 */
final class XmlProlog {
  private static final int LONGEST_PROLOG = 1 << 20;
  private static final int LONGEST_ENTITY = 1_000;
  private static final String QUOTED = "(?:\"[^\"]*+\"|'[^']*+')";
  private static final Pattern PART =
      Pattern.compile(
          "(?s)<!--.*?-->|(?<declaration><\\?xml\\s.*?\\?>)|(?<root><[\\p{L}_])"
              + "|<!DOCTYPE\\s++[^\\s\\[>]++\\s++(?<dtd>(?:SYSTEM|PUBLIC\\s++"
              + QUOTED
              + ")\\s++"
              + QUOTED
              + ")"
              + "|<!ENTITY\\s++(?<parameter>%\\s++)?(?<entity>\\S++)\\s++(?:(?<value>"
              + QUOTED
              + ")|SYSTEM|PUBLIC)");

  private XmlProlog() {}

  static Reader prepared(Reader xml, String name) throws IOException {
    StringWriter copy = new StringWriter();
    IOUtils.copyLarge(xml, copy, 0, LONGEST_PROLOG);
    String start = copy.toString();
    char[] changed = start.toCharArray();
    Set<String> declared = new HashSet<>();
    Map<String, String> plain = new HashMap<>();
    Matcher part = PART.matcher(start);
    while (part.find() && part.group("root") == null) {
      String entity = part.group("entity");
      if (part.group("dtd") != null) {
        // Without it, an entity that only the DTD declares is an error.
        blank(changed, part.start("dtd"), part.end("dtd"));
      } else if (part.group("declaration") != null && part.start() > 0) {
        // Pasting leaves a line above it, which XML forbids.
        blank(changed, part.start(), part.end());
      } else if (entity != null && part.group("value") == null) {
        throw QuboidException.unsupported(
            name
                + " refers to the external entity \""
                + entity
                + "\", which is not fetched. Put its text into the file.");
      } else if (entity != null && part.group("parameter") == null && declared.add(entity)) {
        String quoted = part.group("value");
        String value = PlainEntities.expanded(quoted.substring(1, quoted.length() - 1), plain);
        if (value.length() <= LONGEST_ENTITY && value.matches("[^<>&%\"'\\n]*")) {
          plain.put("&" + entity + ";", value);
        }
      }
    }
    Reader whole = new SequenceReader(new CharArrayReader(changed), xml);
    return plain.isEmpty() ? whole : new PlainEntities(whole, plain);
  }

  /** Keeps the lines and columns of what follows. */
  private static void blank(char[] text, int start, int end) {
    for (int index = start; index < end; index++) {
      text[index] = text[index] == '\n' ? '\n' : ' ';
    }
  }
}
