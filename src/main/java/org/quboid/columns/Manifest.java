package org.quboid.columns;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Warning;

/**
 * What a snapshot consists of. Replacing this file replaces the snapshot.
 *
 * @param data the folder of its files, which no other snapshot has had
 * @param built when the reading of the sources began
 * @param fingerprint that of the files that were read, or empty for other sources
 * @param checksums the CRC-32C of each file
 * @param warnings those of the sources
 */
record Manifest(
    String data,
    Instant built,
    String fingerprint,
    Map<String, Long> checksums,
    List<Warning> warnings) {
  static final String FILE = "manifest.json";
  static final String FORMAT = "quboid-snapshot";
  static final String DATA = "data-[0-9a-f]{16}";
  private static final int VERSION = 1;

  static Manifest read(Path folder) {
    try {
      JsonObject json =
          JsonParser.parseString(Files.readString(folder.resolve(FILE))).getAsJsonObject();
      int version = field(json, "formatVersion").getAsInt();
      if (version > VERSION) {
        throw QuboidException.unsupported(
            "The snapshot "
                + folder
                + " has format version "
                + version
                + ", and this Quboid reads up to "
                + VERSION
                + ". Use a newer Quboid, or build the snapshot again.");
      }
      Map<String, Long> checksums = new TreeMap<>();
      field(json, "checksums")
          .getAsJsonObject()
          .asMap()
          .forEach((file, sum) -> checksums.put(file, sum.getAsLong()));
      String data = field(json, "data").getAsString();
      if (version < 1
          || !data.matches(DATA)
          || !Stream.of(
                  Answers.FILE, Tables.TRIPLES + "-", Tables.TERMS + "-", Tables.SUBJECTS + "-")
              .allMatch(
                  needed -> checksums.keySet().stream().anyMatch(file -> file.startsWith(needed)))
          || !checksums.keySet().stream().allMatch(file -> file.matches("[\\w-]+[.]\\w+"))) {
        throw new JsonParseException("wrong values");
      }
      return new Manifest(
          data,
          Instant.parse(field(json, "built").getAsString()),
          field(json, "fingerprint").getAsString(),
          checksums,
          field(json, "warnings").getAsJsonArray().asList().stream()
              .map(JsonElement::getAsJsonObject)
              .map(
                  warning ->
                      new Warning(
                          field(warning, "code").getAsString(),
                          field(warning, "message").getAsString()))
              .toList());
    } catch (NoSuchFileException missing) {
      throw damaged(folder, FILE + " is missing");
    } catch (IOException
        | JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException
        | DateTimeException unreadable) {
      throw damaged(folder, FILE + " cannot be read");
    }
  }

  String toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("formatVersion", VERSION);
    json.put("built", built.toString());
    json.put("fingerprint", fingerprint);
    json.put("data", data);
    json.put("checksums", checksums);
    json.put("warnings", warnings);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json) + "\n";
  }

  /**
   * Returns its files, having checked each. Parquet would give wrong numbers for a changed byte.
   */
  List<Path> verified(Path folder) {
    return checksums.entrySet().parallelStream()
        .map(
            expected -> {
              Path file = folder.resolve(data).resolve(expected.getKey());
              try {
                if (checksum(file) != expected.getValue()) {
                  throw damaged(
                      folder, data + "/" + expected.getKey() + " is not as it was written");
                }
              } catch (IOException unreadable) {
                throw damaged(
                    folder,
                    data
                        + "/"
                        + expected.getKey()
                        + (unreadable instanceof NoSuchFileException
                            ? " is missing"
                            : " cannot be read"));
              }
              return file;
            })
        .toList();
  }

  static long checksum(Path file) throws IOException {
    CRC32C sum = new CRC32C();
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer buffer = ByteBuffer.allocate(1 << 18);
      while (channel.read(buffer.clear()) >= 0) {
        sum.update(buffer.flip());
      }
    }
    return sum.getValue();
  }

  static QuboidException damaged(Path folder, String cause) {
    return QuboidException.invalid(
        "The snapshot "
            + folder
            + " is damaged: "
            + cause
            + ". Build it again with \"quboid snapshot\".");
  }

  private static JsonElement field(JsonObject json, String name) {
    if (!json.has(name)) {
      throw new JsonParseException(name);
    }
    return json.get(name);
  }
}
