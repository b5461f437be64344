package org.quboid.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutAMark(String encoding) {
    for (String mark : List.of("", "\uFEFF")) {
      assertThat(read((mark + "a\r\nCôte\r日本😀\n").getBytes(Charset.forName(encoding))))
          .isEqualTo("a\nCôte\n日本😀\n");
    }
  }

  @Test
  void readsFilesShorterThanAMark() {
    assertThat(read(new byte[0])).isEmpty();
    assertThat(read(new byte[] {'a'})).isEqualTo("a");
  }

  @Test
  void namesALegacyEncoding() {
    assertThatThrownBy(() -> read("a\r\nCôte".getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageStartingWith("f, line 2, column 2: The byte 0xF4 is not valid UTF-8")
        .hasMessageContaining("Windows-1252");
  }

  @Test
  void refusesWhatIsNoText() {
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0, 0}))
        .hasMessageContaining("no text file");
    assertThatThrownBy(() -> read(new byte[] {'a', 0, 'b'})).hasMessageContaining("cut off");
    assertThatThrownBy(() -> read(new byte[17 << 20])).hasMessageContaining("larger than 16 MiB");
  }

  @Test
  void namesAMissingFileAndAFolder(@TempDir Path folder) {
    Path missing = folder.resolve("q.mdx");
    assertThatThrownBy(() -> TextFile.read(missing))
        .hasMessage("The file " + missing + " does not exist.");
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("is a folder");
  }

  private static String read(byte[] bytes) {
    return TextFile.read(new ByteArrayInputStream(bytes), "f");
  }
}
