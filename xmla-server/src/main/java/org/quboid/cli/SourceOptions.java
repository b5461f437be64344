package org.quboid.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quboid.config.ConnectString;
import org.quboid.cube.QuboidException;
import org.quboid.driver.QuboidDataSource;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The arguments by which every command finds its cubes. */
final class SourceOptions {
  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  @Parameters(
      paramLabel = "SOURCE",
      description =
          "An RDF file, a folder of them, a TDB2 folder, a snapshot, or the URL of a SPARQL endpoint. Several are read as one. With none, the sample cube is used.")
  List<String> sources = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A YAML file that names the sources, in place of SOURCE.")
  @Nullable Path config;

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      converter = LanguageTag.class,
      description = "The language of captions, such as de or pt-BR.")
  @Nullable Locale locale;

  /** Refuses a wrong call. Commands do this before any other work. */
  void check() {
    if (config != null && !sources.isEmpty()) {
      throw wrongCall(
          "Give either SOURCE or --config, not both: the configuration file names its own sources.");
    }
    for (String source : sources) {
      if (source.isEmpty()) {
        throw wrongCall("A SOURCE is empty.");
      }
      if (source.matches("(?i).*\\.ya?ml") && Files.isRegularFile(Path.of(source))) {
        throw wrongCall(
            source + " is no RDF source. For a configuration, write --config " + source + ".");
      }
    }
  }

  ParameterException wrongCall(String message) {
    return new ParameterException(requireNonNull(command).commandLine(), message);
  }

  /** Loads the cubes, with a progress bar if that takes long. */
  QuboidDataSource open(Terminal terminal) throws SQLException {
    return open(terminal, new EngineOptions());
  }

  QuboidDataSource open(Terminal terminal, EngineOptions engine) throws SQLException {
    String url = url(terminal, engine);
    try (LoadProgress progress = new LoadProgress(terminal, System::nanoTime)) {
      return QuboidDataSource.open(url, progress);
    }
  }

  String url(Terminal terminal, EngineOptions engine) {
    if (config == null && sources.isEmpty()) {
      terminal.say("No SOURCE is given, so this is the sample cube. Its values are made up.");
    }
    String url = QuboidDataSource.url(sources, Optional.ofNullable(config)) + engine.keys();
    return locale == null ? url : url + ";Locale=" + locale.toLanguageTag();
  }

  static final class LanguageTag implements ITypeConverter<Locale> {
    @Override
    public Locale convert(String text) {
      try {
        return ConnectString.parseLocale(text);
      } catch (QuboidException wrong) {
        throw new TypeConversionException(wrong.reason());
      }
    }
  }

  /** Returns the URL of one catalog, or of the first if none is named. */
  String urlOfCatalog(Terminal terminal, @Nullable String catalog) {
    return url(terminal, new EngineOptions())
        + (catalog == null ? "" : ";" + ConnectString.writeCatalog(catalog));
  }
}
