package org.quboid.store.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quboid.config.Encodings;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;

/** Chooses a document's encoding. A legacy one is used only where somebody has named it. */
final class Decoding {
  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([^\"']*)");

  private Decoding() {}

  static Charset of(Document document, byte[] head) throws IOException {
    Optional<Charset> shown = Encodings.shownBy(head);
    if (shown.isPresent()) {
      return shown.get();
    }
    Charset named =
        document
            .hints()
            .reading()
            .encoding()
            .or(() -> declaredInXml(document, head).filter(Decoding::isLegacy))
            .or(() -> document.hints().encoding().filter(Decoding::isLegacy))
            .orElse(UTF_8);
    // A declaration outlives saving as UTF-8, and a code page would take those bytes without
    // complaint.
    boolean isCodePage = named.canEncode() && named.newEncoder().maxBytesPerChar() == 1;
    return isCodePage && isUtf8(document) ? UTF_8 : named;
  }

  /** UTF-16 and UTF-32 would have shown in the first bytes. */
  private static boolean isLegacy(Charset charset) {
    return !charset.name().contains("UTF-");
  }

  private static Optional<Charset> declaredInXml(Document document, byte[] head) {
    Matcher declaration = XML_DECLARATION.matcher(Syntaxes.text(head));
    if (!declaration.lookingAt()) {
      return Optional.empty();
    }
    return Optional.of(
        Encodings.named(declaration.group(1))
            .orElseThrow(
                () ->
                    QuboidException.unsupported(
                        "%s declares the encoding \"%s\", which is unknown. Save it as UTF-8, or name its \"encoding\" in a configuration file."
                            .formatted(document.name(), declaration.group(1)))));
  }

  private static boolean isUtf8(Document document) throws IOException {
    try (Reader text = new InputStreamReader(document.open(Progress.NONE), UTF_8.newDecoder())) {
      text.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException other) {
      return false;
    }
  }
}
