package org.quboid.driver.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The name and the version that the driver reports. */
public final class Product {
  public static final String NAME = "Quboid";

  /** Such as {@code 1.2.0}. The build writes it. */
  public static final String VERSION = readVersion();

  private Product() {}

  public static int major() {
    return part(0);
  }

  public static int minor() {
    return part(1);
  }

  private static int part(int index) {
    return Integer.parseInt(VERSION.split("\\D", -1)[index]);
  }

  private static String readVersion() {
    try (InputStream text = requireNonNull(Product.class.getResourceAsStream("version.txt"))) {
      return new String(text.readAllBytes(), UTF_8).strip();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
