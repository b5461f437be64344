package org.quboid.tools;

import picocli.CommandLine.Command;

/** One subcommand for each benchmark. */
@Command(
    name = "bench",
    description = "Run a benchmark.",
    subcommands = {
      BenchSsb.class,
      BenchTpch.class,
      BenchColumns.class,
      BenchSparse.class,
      BenchStream.class
    })
final class Bench {}
