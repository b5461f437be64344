package org.quboid.store.document;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Lists folders. */
final class Folders {
  private Folders() {}

  /** Returns the files in a folder and below it whose names let them be RDF, in order. */
  static List<Path> candidates(Path folder) {
    List<Path> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path below, BasicFileAttributes unused) {
              return below.equals(folder)
                      || !(FileNames.isLitter(name(below))
                          || Files.exists(below.resolve(Documents.SNAPSHOT_MARK)))
                  ? FileVisitResult.CONTINUE
                  : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              String name = name(file);
              boolean readable = attributes.isRegularFile() && Files.isReadable(file);
              // What is called RDF and cannot be read is an error later on.
              if (!FileNames.isLitter(name)
                  && FileNames.mayBeRdf(name)
                  && (readable || FileNames.promisesRdf(name))) {
                files.add(file);
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException failure) {
      throw Document.unreadable(folder, failure);
    }
    files.sort(Comparator.naturalOrder());
    return files;
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
