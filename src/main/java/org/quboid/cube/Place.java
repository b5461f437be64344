package org.quboid.cube;

/**
 * A position in a user's text, counted from 1.
 *
 * @param file empty for a query that came from no file
 */
public record Place(String file, long line, long column) {
  public static Place inQuery(long line, long column) {
    return new Place("", line, column);
  }

  @Override
  public String toString() {
    return (file.isEmpty() ? "" : file + ", ") + "line " + line + ", column " + column;
  }
}
