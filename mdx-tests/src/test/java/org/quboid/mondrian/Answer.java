package org.quboid.mondrian;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.olap4j.Cell;
import org.olap4j.CellSet;
import org.olap4j.OlapConnection;
import org.olap4j.OlapStatement;
import org.olap4j.Position;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Property;
import org.quboid.mdx.format.CellFormat;

/**
 * What a driver says to a query.
 *
 * @param axes the tuples of each
 * @param error that of the query or of its first spoilt cell. Mondrian mostly fails the whole
 *     query.
 */
record Answer(List<List<String>> axes, List<Value> cells, Optional<String> error) {
  private static final double TOLERANCE = 1e-9;
  private static final Pattern DOUBLED = Pattern.compile("(?<!\\.)(\\[[^]]+])\\.\\1");

  record Value(Object value, String formatted, String format) {
    boolean agreesWith(Value theirs) {
      if (value instanceof Number ours && theirs.value instanceof Number number) {
        double left = ours.doubleValue();
        double right = number.doubleValue();
        if (left == right || Double.compare(left, right) == 0) {
          return formatted.equals(theirs.formatted);
        }
        // A double may lie just on the other side of a half that we have exactly.
        return Math.abs(left - right)
                <= TOLERANCE * Math.max(1, Math.min(Math.abs(left), Math.abs(right)))
            && (formatted.equals(theirs.formatted)
                || new CellFormat(format, Locale.US).format(right).equals(theirs.formatted));
      }
      return Objects.equals(value, theirs.value) && formatted.equals(theirs.formatted);
    }
  }

  static Answer of(OlapConnection connection, String mdx) {
    try (OlapStatement statement = connection.createStatement();
        CellSet result = statement.executeOlapQuery(mdx)) {
      List<List<String>> axes =
          result.getAxes().stream()
              .map(axis -> axis.getPositions().stream().map(Answer::text).toList())
              .toList();
      List<Value> cells = new ArrayList<>();
      int size = axes.stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
      for (int ordinal = 0; ordinal < size; ordinal++) {
        Cell cell = result.getCell(ordinal);
        if (cell.isError()) {
          return refusal(cell.getFormattedValue());
        }
        cells.add(
            new Value(
                plain(cell.getValue()),
                spelled(Objects.toString(cell.getFormattedValue(), "")),
                Objects.toString(
                    cell.getPropertyValue(Property.StandardCellProperty.FORMAT_STRING), "")));
      }
      return new Answer(axes, cells, Optional.empty());
    } catch (SQLException | RuntimeException | Error failure) {
      // Mondrian's lexer refuses with an Error.
      return refusal(
          Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
              .map(Throwable::toString)
              .distinct()
              .collect(Collectors.joining(" / ")));
    }
  }

  /** Says where this first departs from Mondrian's answer. Two errors are no agreement. */
  Optional<String> differenceFrom(Answer theirs) {
    if (error.isPresent() || theirs.error.isPresent()) {
      return contrast(
          "answer", error.orElseGet(this::shown), theirs.error.orElseGet(theirs::shown));
    }
    if (!axes.equals(theirs.axes)) {
      return contrast("axes", axes, theirs.axes);
    }
    return IntStream.range(0, cells.size())
        .filter(ordinal -> !cells.get(ordinal).agreesWith(theirs.cells.get(ordinal)))
        .boxed()
        .findFirst()
        .flatMap(
            ordinal -> contrast("cell " + ordinal, cells.get(ordinal), theirs.cells.get(ordinal)));
  }

  /** Returns the formatted values, each in angle brackets. */
  String shown() {
    return cells.stream()
        .map(cell -> "<" + cell.formatted() + ">")
        .collect(Collectors.joining(" "));
  }

  private static Optional<String> contrast(String what, Object ours, Object theirs) {
    return Optional.of("Quboid's %s: %s%nMondrian's: %s".formatted(what, ours, theirs));
  }

  private static Answer refusal(String message) {
    return new Answer(List.of(), List.of(), Optional.of(message));
  }

  private static Object plain(Object value) {
    return value instanceof Date date
        ? date.toInstant()
        : value instanceof String text ? spelled(text) : value;
  }

  private static String text(Position position) {
    return position.getMembers().stream().map(Answer::text).collect(Collectors.joining(" * "));
  }

  private static String text(Member member) {
    String name = spelled(member.getUniqueName());
    return name.endsWith("[" + member.getCaption() + "]") ? name : name + " " + member.getCaption();
  }

  /** Writes the hierarchies in unique names as Mondrian 3 does. */
  private static String spelled(String text) {
    return DOUBLED.matcher(text).replaceAll("$1").replace("[Time].[Weekly]", "[Time.Weekly]");
  }
}
