package org.quboid.cli;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quboid.config.ConnectString;
import org.quboid.config.Optimizer;
import org.quboid.cube.QuboidException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The arguments that say how queries are answered. */
final class EngineOptions {
  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      converter = EngineName.class,
      description = "What answers: auto (the default), sparql or columns.")
  @Nullable String engine;

  @Option(names = "--no-cache", description = "Keep no answers.")
  boolean noCache;

  @Option(
      names = "--optimizer",
      paramLabel = "PASSES",
      converter = Passes.class,
      description = "How SPARQL is improved: default, naive, es1 to es19, or a list of passes.")
  @Nullable String optimizer;

  /** Returns what these add to the end of a connect string. */
  String keys() {
    return (engine == null ? "" : ";Engine=" + engine)
        + (noCache ? ";Cache=false" : "")
        + (optimizer == null ? "" : ";Optimizer=" + optimizer);
  }

  /** Lets only what the driver will accept through, which needs no quotes. */
  private static String accepted(String text, Consumer<String> parser) {
    try {
      parser.accept(text);
      return text;
    } catch (QuboidException wrong) {
      throw new TypeConversionException(wrong.reason());
    }
  }

  static final class EngineName implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      return accepted(text, ConnectString::parseEngine);
    }
  }

  static final class Passes implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      return accepted(text, Optimizer::parse);
    }
  }
}
