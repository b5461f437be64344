package org.quboid.tools;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.quboid.ssb.SsbFolder;
import org.quboid.ssb.SsbStores;
import org.quboid.stores.Virtuoso;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Loads generated data into a store ahead of a benchmark. */
@Command(name = "load", description = "Load made-up data into a store inside its folder.")
final class Load {
  enum Kind {
    VIRTUOSO,
    TDB2
  }

  @Spec @Nullable CommandSpec command;

  @Command(name = "ssb", description = "Load what `generate ssb` wrote, unless it is loaded.")
  void ssb(
      @Parameters(paramLabel = "DIR", description = "The data's folder.") Path folder,
      @Option(
              names = "--store",
              required = true,
              paramLabel = "STORE",
              description = "virtuoso or tdb2.")
          Kind store,
      @Option(names = "--serve", description = "Leave Virtuoso running until this is stopped.")
          boolean serve)
      throws IOException, InterruptedException {
    PrintWriter out = requireNonNull(command).commandLine().getOut();
    SsbStores stores =
        new SsbStores(new SsbFolder(folder), command.commandLine().getErr()::println);
    if (store == Kind.TDB2) {
      out.println(stores.tdb2());
      return;
    }
    try (Virtuoso server = stores.virtuoso()) {
      if (serve) {
        out.println(server.url() + " (process " + server.pid() + ")");
        Thread.currentThread().join();
      }
    }
  }
}
