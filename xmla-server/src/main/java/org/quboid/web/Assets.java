package org.quboid.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Serves the page's files and its libraries, all from the class path. */
public final class Assets {
  private static final Pattern OWN = Pattern.compile("/page/([a-z-]+/)*[a-z-]+\\.(js|css|svg)");
  private static final Pattern IMPORT_MAP =
      Pattern.compile("(?s)<script type=\"importmap\">(.*?)</script>");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  /** For each address under /lib/, its WebJar and the path within. */
  private static final Map<String, List<String>> LIBRARIES =
      Map.of(
          "/lib/preact.js", List.of("preact", "dist/preact.module.js"),
          "/lib/hooks.js", List.of("preact", "hooks/dist/hooks.module.js"),
          "/lib/echarts.js", List.of("echarts", "dist/echarts.esm.min.js"),
          "/lib/codemirror.js", List.of("codemirror", "lib/codemirror.js"),
          "/lib/codemirror.css", List.of("codemirror", "lib/codemirror.css"),
          "/lib/show-hint.js", List.of("codemirror", "addon/hint/show-hint.js"),
          "/lib/show-hint.css", List.of("codemirror", "addon/hint/show-hint.css"),
          "/lib/simple-mode.js", List.of("codemirror", "addon/mode/simple.js"));

  private record Asset(ByteBuffer bytes, String type, String digest) {}

  private final Map<String, Asset> known = new ConcurrentHashMap<>();

  /** Returns what serves a path, if it is one of the page's. */
  public Optional<Request.Handler> at(String path) {
    return Optional.ofNullable(known.computeIfAbsent(path, Assets::load))
        .map(asset -> (request, response, callback) -> send(asset, request, response, callback));
  }

  private static @Nullable Asset load(String path) {
    List<String> library = LIBRARIES.get(path);
    String name;
    if (library != null) {
      name =
          "/META-INF/resources/webjars/"
              + library.get(0)
              + "/"
              + version(library.get(0))
              + "/"
              + library.get(1);
    } else if (path.equals("/") || OWN.matcher(path).matches()) {
      name = path.equals("/") ? "page/index.html" : path.substring(1);
    } else {
      return null;
    }
    try (InputStream file = Assets.class.getResourceAsStream(name)) {
      if (file == null) {
        return null;
      }
      byte[] bytes = file.readAllBytes();
      return new Asset(
          ByteBuffer.wrap(bytes).asReadOnlyBuffer(),
          requireNonNull(TYPES.get(name.replaceFirst(".*\\.", ""))),
          digest(bytes));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String version(String webJar) {
    Properties facts = new Properties();
    try (InputStream file =
        Assets.class.getResourceAsStream(
            "/META-INF/maven/org.webjars.npm/" + webJar + "/pom.properties")) {
      if (file != null) {
        facts.load(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return facts.getProperty("version", "");
  }

  private static boolean send(Asset asset, Request request, Response response, Callback callback) {
    String tag = "\"" + asset.digest() + "\"";
    response
        .getHeaders()
        .put(HttpHeader.ETAG, tag)
        .put(HttpHeader.CACHE_CONTROL, "no-cache")
        .put("Content-Security-Policy", policy(asset))
        .put("Referrer-Policy", "no-referrer");
    if (tag.equals(request.getHeaders().get(HttpHeader.IF_NONE_MATCH))) {
      response.setStatus(HttpStatus.NOT_MODIFIED_304);
      callback.succeeded();
    } else {
      response.getHeaders().put(HttpHeader.CONTENT_TYPE, asset.type() + "; charset=utf-8");
      response.write(true, asset.bytes().slice(), callback);
    }
    return true;
  }

  /** An import map cannot be a file of its own, so it is allowed by its hash. */
  private static String policy(Asset asset) {
    String importMap =
        asset.type().equals("text/html")
            ? IMPORT_MAP
                .matcher(UTF_8.decode(asset.bytes().slice()).toString().replace("\r\n", "\n"))
                .results()
                .map(map -> " 'sha256-" + digest(map.group(1).getBytes(UTF_8)) + "'")
                .collect(joining())
            : "";
    return "default-src 'none'; script-src 'self'"
        + importMap
        + "; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  }

  private static String digest(byte[] bytes) {
    try {
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
