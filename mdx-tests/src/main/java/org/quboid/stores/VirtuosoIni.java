package org.quboid.stores;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The settings file of a Virtuoso whose ports are on the loopback address. */
record VirtuosoIni(int sqlPort, int httpPort) {
  private static final String FILE = "virtuoso.ini";

  /** The sections are written in the order of the alphabet, so HTTP's port comes first. */
  private static final Pattern PORTS =
      Pattern.compile(
          "(?s)ServerPort = 127\\.0\\.0\\.1:(\\d+).*ServerPort = 127\\.0\\.0\\.1:(\\d+)");

  static VirtuosoIni withFreePorts() throws IOException {
    try (ServerSocket sql = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket http = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return new VirtuosoIni(sql.getLocalPort(), http.getLocalPort());
    }
  }

  static VirtuosoIni read(Path folder) throws IOException {
    Matcher ports = PORTS.matcher(Files.readString(folder.resolve(FILE)));
    if (!ports.find()) {
      throw new IOException(folder.resolve(FILE) + " has no ports on the loopback address.");
    }
    return new VirtuosoIni(Integer.parseInt(ports.group(2)), Integer.parseInt(ports.group(1)));
  }

  void write(Path folder, Map<String, String> settings) throws IOException {
    Map<String, String> all = new TreeMap<>();
    all.put("Database.DatabaseFile", "virtuoso.db");
    all.put("Database.ErrorLogFile", "virtuoso.log");
    all.put("Database.LockFile", "virtuoso.lck");
    all.put("Database.TransactionFile", "virtuoso.trx");
    all.put("Database.TempStorage", "TempDatabase");
    all.put("TempDatabase.DatabaseFile", "virtuoso-temp.db");
    all.put("TempDatabase.TransactionFile", "virtuoso-temp.trx");
    all.put("Parameters.DisableUnixSocket", "1");
    all.put("Parameters.DirsAllowed", ".");
    all.put("Parameters.CaseMode", "2");
    all.put("Parameters.CheckpointInterval", "0");
    all.put("Parameters.NumberOfBuffers", "10000");
    all.put("Parameters.MaxClientConnections", "10");
    all.put("HTTPServer.MaxClientConnections", "10");
    all.put("HTTPServer.ServerThreads", "10");
    all.put("HTTPServer.Charset", "UTF-8");
    all.putAll(settings);
    all.put("Parameters.ServerPort", "127.0.0.1:" + sqlPort);
    all.put("HTTPServer.ServerPort", "127.0.0.1:" + httpPort);
    Files.writeString(folder.resolve(FILE), text(all));
  }

  private static String text(Map<String, String> sorted) {
    StringBuilder text = new StringBuilder();
    String section = "";
    for (Map.Entry<String, String> setting : sorted.entrySet()) {
      String[] key = setting.getKey().split("\\.", 2);
      if (key.length < 2) {
        throw new IllegalArgumentException("Write " + setting.getKey() + " as Section.Key.");
      }
      if (!key[0].equals(section)) {
        section = key[0];
        text.append('[').append(section).append("]\n");
      }
      text.append(key[1]).append(" = ").append(setting.getValue()).append('\n');
    }
    return text.toString();
  }
}
