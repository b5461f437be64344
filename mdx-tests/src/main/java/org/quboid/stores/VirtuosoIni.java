package org.quboid.stores;

import java.util.Map;
import java.util.TreeMap;

/** The settings file of a Virtuoso whose ports are on the loopback address. */
final class VirtuosoIni {
  private VirtuosoIni() {}

  static String text(int sqlPort, int httpPort, Map<String, String> settings) {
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

    StringBuilder text = new StringBuilder();
    String section = "";
    for (Map.Entry<String, String> setting : all.entrySet()) {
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
