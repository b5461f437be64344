package org.quboid.store.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.quboid.cube.Progress;

/**
 * Leaves out a packed file that is also there unpacked. Read twice, its blank nodes would count
 * twice.
 */
final class Copies {
  private Copies() {}

  static List<Document> without(List<Document> documents) {
    Map<String, List<Document>> byName = new HashMap<>();
    List<Document> kept = new ArrayList<>();
    // Loose files come first, since their bases are where they really lie.
    for (Document document :
        documents.stream().sorted(Comparator.comparing(Copies::isEntry)).toList()) {
      List<Document> namesakes =
          byName.computeIfAbsent(
              document.base().substring(document.base().lastIndexOf('/') + 1),
              unused -> new ArrayList<>());
      if (namesakes.stream().noneMatch(other -> isCopy(document, other))) {
        namesakes.add(document);
        kept.add(document);
      }
    }
    return kept;
  }

  private static boolean isCopy(Document one, Document other) {
    if (!one.base().equals(other.base()) && isEntry(one) == isEntry(other)) {
      return false;
    }
    try (InputStream first = one.open(Progress.NONE);
        InputStream second = other.open(Progress.NONE)) {
      return IOUtils.contentEquals(first, second);
    } catch (IOException failure) {
      throw Document.unreadable(one.name(), failure);
    }
  }

  private static boolean isEntry(Document document) {
    return document.origin() == Document.Origin.ARCHIVE;
  }
}
