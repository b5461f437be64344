package org.quboid.denormalize;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.FileUtils;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFLib;
import org.quboid.cube.QuboidException;

/** A file of N-Triples, which appears whole or not at all. */
final class OutputFile {
  private final Path file;
  private final String name;

  /** Refuses a file that cannot be written, or that would change one of the sources. */
  OutputFile(Path file, List<String> sources) {
    this.file = file.toAbsolutePath();
    this.name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (!name.matches("(?s).*[.](nt|ttl)([.]gz)?") || Files.isDirectory(file)) {
      throw QuboidException.invalid(
          "The output "
              + file
              + " must be a file whose name ends in .nt, .ttl, .nt.gz or .ttl.gz.");
    }
    Path folder = this.file.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      throw QuboidException.invalid("The folder " + folder + " does not exist.");
    }
    for (String source : sources) {
      if (liesIn(source, folder)) {
        throw QuboidException.invalid(
            "The output " + file + " would change the source " + source + ". Write it elsewhere.");
      }
    }
  }

  private boolean liesIn(String source, Path folder) {
    try {
      Path real =
          (source.regionMatches(true, 0, "file://", 0, 7)
                  ? Path.of(URI.create(source))
                  : Path.of(source))
              .toRealPath();
      return folder.toRealPath().startsWith(real)
          || (Files.exists(file) && file.toRealPath().startsWith(real));
    } catch (IOException | IllegalArgumentException noLocalSource) {
      return false;
    }
  }

  void write(Consumer<Consumer<Triple>> content) {
    Path part = file.resolveSibling(".quboid-" + UUID.randomUUID() + ".part");
    part.toFile().deleteOnExit();
    try {
      try (OutputStream plain = new BufferedOutputStream(Files.newOutputStream(part));
          OutputStream bytes =
              name.endsWith(".gz") ? new GZIPOutputStream(plain, 1 << 16) : plain) {
        StreamRDF triples = StreamRDFLib.writer(bytes);
        triples.start();
        content.accept(triples::triple);
        triples.finish();
      }
      try (FileChannel written = FileChannel.open(part, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException | RuntimeIOException failure) {
      String cause =
          failure instanceof AccessDeniedException ? "permission is denied" : failure.getMessage();
      throw QuboidException.store(
          "The file " + file + " cannot be written: " + cause + ".", failure);
    } finally {
      FileUtils.deleteQuietly(part.toFile());
    }
  }
}
