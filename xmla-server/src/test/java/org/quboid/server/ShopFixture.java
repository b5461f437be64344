package org.quboid.server;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.quboid.driver.QuboidDataSource;

/** Serves shop.ttl as the cube Sales of the catalog One, and as the cube Stock of Two. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ShopFixture {
  static final String ALL = "[Store].[Geo].[All]";
  static final String DE = "[Store].[Geo].[Country].&[DE]";
  static final String FR = "[Store].[Geo].[Country].&[FR]";
  static final String KOELN = "[Store].[Geo].[City].&[Köln]";
  static final String LYON = "[Store].[Geo].[City].&[Lyon]";
  static final String ULM = "[Store].[Geo].[City].&[Ulm]";

  QuboidDataSource source;
  Client client;

  @BeforeAll
  void start(@TempDir Path folder) throws Exception {
    String shop = Files.readString(Path.of(ShopFixture.class.getResource("shop.ttl").toURI()));
    Files.writeString(folder.resolve("one.ttl"), shop);
    Files.writeString(folder.resolve("two.ttl"), shop.replace(":Sales", ":Stock"));
    Path config =
        Files.writeString(
            folder.resolve("quboid.yaml"),
            "catalogs: {One: {sources: one.ttl}, Two: {sources: two.ttl}}");
    source = QuboidDataSource.open(QuboidDataSource.url(List.of(), Optional.of(config)));
    client = new Client(source);
  }

  @AfterAll
  void stop() {
    client.close();
    source.close();
  }
}
