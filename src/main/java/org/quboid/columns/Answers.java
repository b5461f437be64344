package org.quboid.columns;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * The short answers that reading the catalog got while a snapshot was built: its schema, its
 * profile and its small levels. With them it opens without a look at the observations.
 */
final class Answers {
  static final String FILE = "answers.json";
  private static final int MOST_ROWS = 20_000;

  /** By the digest of their SQL. A row has a text and a kind for each term, or two nulls. */
  private final Map<String, List<List<@Nullable String>>> known;

  private final boolean recording;

  private Answers(Map<String, List<List<@Nullable String>>> known, boolean recording) {
    this.known = known;
    this.recording = recording;
  }

  static Answers recording() {
    return new Answers(new ConcurrentHashMap<>(), true);
  }

  static Answers read(Path folder) throws IOException {
    try (Reader text = Files.newBufferedReader(folder.resolve(FILE))) {
      return new Answers(
          new Gson().fromJson(text, new TypeToken<Map<String, List<List<@Nullable String>>>>() {}),
          false);
    }
  }

  void write(Path folder) throws IOException {
    Files.writeString(folder.resolve(FILE), new Gson().toJson(new TreeMap<>(known)));
  }

  List<@Nullable Node[]> get(String sql, Supplier<List<@Nullable Node[]>> ask) {
    String key = DigestUtils.sha256Hex(sql);
    List<List<@Nullable String>> stored = known.get(key);
    if (stored != null) {
      return stored.stream().map(Answers::terms).toList();
    }
    List<@Nullable Node[]> rows = ask.get();
    if (recording && rows.size() <= MOST_ROWS) {
      known.put(key, rows.stream().map(Answers::texts).toList());
    }
    return rows;
  }

  private static List<@Nullable String> texts(@Nullable Node[] row) {
    List<@Nullable String> texts = new ArrayList<>();
    for (Node term : row) {
      texts.add(term == null ? null : TermIds.text(term));
      texts.add(term == null ? null : TermIds.kind(term));
    }
    return texts;
  }

  private static @Nullable Node[] terms(List<@Nullable String> texts) {
    @Nullable Node[] row = new Node[texts.size() / 2];
    for (int column = 0; column < row.length; column++) {
      String text = texts.get(2 * column);
      String kind = texts.get(2 * column + 1);
      row[column] = text == null || kind == null ? null : TermIds.term(text, kind);
    }
    return row;
  }
}
