package org.quboid.cli;

import org.jspecify.annotations.Nullable;
import org.quboid.config.Optimizer;
import org.quboid.cube.QuboidException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The arguments that say how queries are answered. */
final class EngineOptions {
  @Option(
      names = "--optimizer",
      paramLabel = "PASSES",
      converter = Passes.class,
      description = "How SPARQL is improved: default, naive, es1 to es19, or a list of passes.")
  @Nullable String optimizer;

  /** Returns what these add to the end of a connect string. */
  String keys() {
    return optimizer == null ? "" : ";Optimizer=" + optimizer;
  }

  /** Lets only what the driver will accept through, which needs no quotes. */
  static final class Passes implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      try {
        Optimizer.parse(text);
        return text;
      } catch (QuboidException wrong) {
        throw new TypeConversionException(wrong.reason());
      }
    }
  }
}
