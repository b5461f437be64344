package org.quboid.mdx.format;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A section that writes a date and its time. */
final class DateSection {
  /** Where one begins another, the longer comes first. */
  private static final List<String> FIELDS =
      List.of(
          "am/pm", "ampm", "a/p", "dddddd", "ddddd", "dddd", "ddd", "dd", "d", "mmmm", "mmm", "mm",
          "m", "yyyy", "yy", "y", "ww", "w", "q", "hh", "h", "nn", "n", "ss", "s", "ttttt");

  /** The capital is meant as itself, as in the member name [Qq] for [Q1]. */
  private static final Set<String> LABELLED = Set.of("Qq", "Ww", "Mm", "Dd", "Yy");

  /** A piece of the section. Its field is in lower case, and empty if it stands for itself. */
  private record Piece(String field, Mark first) {
    boolean isField() {
      return !field.isEmpty();
    }
  }

  private final List<Piece> pieces = new ArrayList<>();
  private final Optional<DateTimeFormatter> named;
  private final Locale locale;
  private final boolean twelveHours;
  private final boolean onlyForDates;

  DateSection(List<Mark> marks, Optional<DateTimeFormatter> named, Locale locale) {
    this.named = named;
    this.locale = locale;
    String letters =
        marks.stream()
            .map(mark -> mark.quoted() ? " " : String.valueOf(mark.character()))
            .collect(Collectors.joining());
    int index = 0;
    while (index < marks.size()) {
      String field = fieldAt(letters, index);
      pieces.add(new Piece(field, marks.get(index)));
      index += Math.max(1, field.length());
    }
    findMinutes(pieces);
    this.twelveHours = pieces.stream().anyMatch(piece -> piece.field().startsWith("a"));
    this.onlyForDates =
        named.isPresent()
            || (pieces.stream().anyMatch(Piece::isField)
                && pieces.stream()
                    .filter(piece -> !piece.isField() && !piece.first().quoted())
                    .noneMatch(piece -> Character.isLetter(piece.first().character())));
  }

  /** Whether it has fields and no other letters, so that it cannot be meant as a word. */
  boolean isOnlyForDates() {
    return onlyForDates;
  }

  String write(LocalDateTime date) {
    if (named.isPresent() || pieces.isEmpty()) {
      return named.orElseGet(() -> NamedFormats.general(locale)).format(date);
    }
    return pieces.stream().map(piece -> write(piece, date)).collect(Collectors.joining());
  }

  private String write(Piece piece, LocalDateTime date) {
    int hour = twelveHours ? (date.getHour() + 11) % 12 + 1 : date.getHour();
    int width = piece.field().length();
    return switch (piece.field()) {
      case "d", "dd" -> padded(date.getDayOfMonth(), width);
      case "ddd" -> date.getDayOfWeek().getDisplayName(TextStyle.SHORT, locale);
      case "dddd" -> date.getDayOfWeek().getDisplayName(TextStyle.FULL, locale);
      case "ddddd" -> local(FormatStyle.SHORT, "M/d/yy").format(date);
      case "dddddd" -> local(FormatStyle.LONG, "MMMM dd, yyyy").format(date);
      case "m", "mm" -> padded(date.getMonthValue(), width);
      case "mmm" -> date.getMonth().getDisplayName(TextStyle.SHORT, locale);
      case "mmmm" -> date.getMonth().getDisplayName(TextStyle.FULL, locale);
      case "y" -> padded(date.getDayOfYear(), 1);
      case "yy" -> padded(date.getYear() % 100, width);
      case "yyyy" -> padded(date.getYear(), width);
      case "w" -> padded(date.get(WeekFields.SUNDAY_START.dayOfWeek()), 1);
      case "ww" -> padded(date.get(WeekFields.of(locale).weekOfWeekBasedYear()), 1);
      case "q" -> padded(date.get(IsoFields.QUARTER_OF_YEAR), 1);
      case "h", "hh" -> padded(hour, width);
      case "n", "nn" -> padded(date.getMinute(), width);
      case "s", "ss" -> padded(date.getSecond(), width);
      case "ttttt" -> DateTimeFormatter.ofPattern("H:mm:ss", locale).format(date);
      case "am/pm", "ampm", "a/p" -> halfOfDay(piece, date);
      default -> piece.first().is("/") ? separator() : String.valueOf(piece.first().character());
    };
  }

  private static String halfOfDay(Piece piece, LocalDateTime date) {
    String half = (date.getHour() < 12 ? "A" : "P") + (piece.field().equals("a/p") ? "" : "M");
    return piece.first().is("a") ? half.toLowerCase(Locale.ROOT) : half;
  }

  private DateTimeFormatter local(FormatStyle style, String american) {
    return Dates.isAmerican(locale)
        ? DateTimeFormatter.ofPattern(american, locale)
        : DateTimeFormatter.ofLocalizedDate(style).withLocale(locale);
  }

  private String separator() {
    return Dates.shortPattern(locale)
        .chars()
        .filter(character -> "/.-".indexOf(character) >= 0)
        .mapToObj(Character::toString)
        .findFirst()
        .orElse("/");
  }

  private static String padded(int number, int width) {
    String digits = Integer.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  private static String fieldAt(String letters, int index) {
    String field =
        FIELDS.stream()
            .filter(known -> letters.regionMatches(true, index, known, 0, known.length()))
            .findFirst()
            .orElse("");
    boolean label =
        (field.length() <= 2 && LABELLED.stream().anyMatch(pair -> letters.startsWith(pair, index)))
            || (field.length() == 1 && "QWYNS".indexOf(letters.charAt(index)) >= 0);
    return label ? "" : field;
  }

  /** An m is the minute after an hour or before a second, and else the month. */
  private static void findMinutes(List<Piece> pieces) {
    int[] fields =
        IntStream.range(0, pieces.size()).filter(index -> pieces.get(index).isField()).toArray();
    for (int index = 0; index < fields.length; index++) {
      Piece piece = pieces.get(fields[index]);
      boolean inTime =
          (index > 0 && pieces.get(fields[index - 1]).field().startsWith("h"))
              || (index + 1 < fields.length
                  && pieces.get(fields[index + 1]).field().startsWith("s"));
      if (inTime && piece.field().length() <= 2) {
        pieces.set(fields[index], new Piece(piece.field().replace('m', 'n'), piece.first()));
      }
    }
  }
}
