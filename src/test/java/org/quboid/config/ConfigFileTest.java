package org.quboid.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.config.CubeSettings.Outsiders;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

class ConfigFileTest {
  @TempDir Path folder;

  @BeforeEach
  void makeASource() throws IOException {
    Files.createDirectory(folder.resolve("data"));
  }

  @Test
  void readsCatalogsInOrderWithPathsRelativeToTheFile() throws IOException {
    Path file =
        write(
            """
        catalogs:
          trade:
            sources: [data, "http://example.org/sparql"]
            cubes:
              http://example.org/exports: {name: no, outsiders: Include}
              imports:
          2024:
            sources: data
        """);
    String data = folder.resolve("data").toString();
    assertThat(ConfigFile.read(file))
        .containsExactly(
            new CatalogSettings(
                "trade",
                List.of(data, "http://example.org/sparql"),
                List.of(
                    new CubeSettings(
                        "http://example.org/exports",
                        new Place(file.toString(), 5, 7),
                        Optional.of("no"),
                        Outsiders.INCLUDE),
                    new CubeSettings(
                        "imports",
                        new Place(file.toString(), 6, 7),
                        Optional.empty(),
                        Outsiders.EXCLUDE))),
            new CatalogSettings("2024", List.of(data), List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      `# nothing`                                         | 1 | 1  | is empty
      catalog: {}                                         | 1 | 1  | Did you mean catalogs?
      catalogs:                                           | 1 | 10 | names no catalog
      catalogs:¶- a                                       | 2 | 1  | no dash in front
      catalogs:¶ a:¶  source: data                        | 3 | 3  | Did you mean sources?
      catalogs:¶ a: {}                                    | 2 | 5  | "a" needs the key "sources"
      catalogs:¶ a: {sources: []}                         | 2 | 15 | names no source
      catalogs:¶ a: {sources: {b: c}}                     | 2 | 16 | takes: path, url, base
      catalogs:¶ a: {sources: {syntax: trig}}             | 2 | 15 | either the key "path"
      catalogs:¶ a: {sources: {url: data}}                | 2 | 21 | must start with http
      catalogs:¶ a: {sources: {path: data, base: x}}      | 2 | 34 | must be a whole IRI
      catalogs:¶ a: {sources: {path: data, syntax: x}}    | 2 | 36 | must be turtle or trig
      catalogs:¶ a: {sources: {path: data, encoding: x}}  | 2 | 38 | "x" is unknown
      catalogs:¶ a: {sources: data, overlay: dta}         | 2 | 30 | dta does not exist
      catalogs:¶ a: {sources: [dta]}                      | 2 | 16 | dta does not exist
      catalogs:¶ a:¶  sources: data¶  sources: data       | 4 | 3  | already given on line 3
      catalogs:¶ a: {sources: data}¶ A: {sources: data}   | 3 | 2  | Line 2 already names a catalog
      catalogs:¶ a:¶  cubes:¶   c: {outsider: include}    | 4 | 8  | Did you mean outsiders?
      catalogs:¶ a:¶  cubes:¶   c: {outsiders: yes}       | 4 | 19 | must be exclude or include, not "yes"
      catalogs:¶ a:¶  cubes:¶   c: {name: [Sales]}        | 4 | 14 | must be a single value
      catalogs:¶ a:¶  cubes:¶   c: {name: ~}              | 4 | 14 | "name" has no value
      catalogs:¶ a:¶  cubes: {c: {name: x},¶   d: {name: X}} | 4 | 14 | Line 3 already names a cube
      catalogs:¶\ta: b                                    | 2 | 1  | TAB
      catalogs:¶ a: [b¶c: d                               | 3 | 2  | flow sequence from line 2
      catalogs:¶ a: b\007c                                | 2 | 6  | U+0007 is not allowed
      catalogs: a¶---¶catalogs: b                         | 2 | 1  | single document
      """)
  void everyErrorHasItsPlace(String text, int line, int column, String message) throws IOException {
    Path file = write(text.replace('¶', '\n'));
    assertThatThrownBy(() -> ConfigFile.read(file))
        .isInstanceOf(QuboidException.class)
        .hasMessageStartingWith(file + ", line " + line + ", column " + column + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void readsNoBreakSpacesAsSpaces() throws IOException {
    Path file = write("catalogs:\n  my shop:\n    sources: data\n".replace(' ', '\u00A0'));
    assertThat(ConfigFile.read(file)).extracting(CatalogSettings::name).containsExactly("my shop");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("quboid.yaml"), text);
  }
}
