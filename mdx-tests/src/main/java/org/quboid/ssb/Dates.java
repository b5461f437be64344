package org.quboid.ssb;

import static org.quboid.ssb.MemberWriter.text;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The time dimension: seven years of days, whose weeks start on 1 January. */
final class Dates {
  private static final LocalDate FIRST = LocalDate.of(1992, 1, 1);
  private static final int DAYS = 2556;

  /** The last order is placed on 2 August 1998. */
  private static final int ORDER_DAYS = 2406;

  private Dates() {}

  /** Returns the keys of the days on which orders are placed. */
  static List<String> orderDays() {
    return IntStream.range(0, ORDER_DAYS).mapToObj(day -> key(FIRST.plusDays(day))).toList();
  }

  static void write(MemberWriter members, Writer csv) throws IOException {
    csv.write("d_datekey,d_year,d_yearmonthnum,d_weeknuminyear\n");
    for (int day = 0; day < DAYS; day++) {
      write(FIRST.plusDays(day), members, csv);
    }
  }

  private static void write(LocalDate date, MemberWriter members, Writer csv) throws IOException {
    int year = date.getYear();
    int yearMonth = year * 100 + date.getMonthValue();
    int week = (date.getDayOfYear() - 1) / 7 + 1;
    csv.write(key(date) + "," + year + "," + yearMonth + "," + week + "\n");

    String yearIri = members.parent("year", String.valueOf(year), "ssb:yearNum " + year);
    String monthIri =
        members.parent(
            "month",
            String.format(Locale.ROOT, "%d-%02d", year, date.getMonthValue()),
            "ssb:monthNbYear " + date.getMonthValue(),
            "ssb:yearmonthnum " + yearMonth,
            text("ssb:monthName", date.getMonth().getDisplayName(TextStyle.FULL, Locale.US)),
            "ssb:monthInYear " + yearIri);
    String weekIri =
        members.parent(
            "week",
            String.format(Locale.ROOT, "%d-W%02d", year, week),
            "ssb:weekNbYear " + week,
            "ssb:yearweeknum " + year + week,
            "ssb:weekInYear " + yearIri);
    members.member(
        "inst:date_" + key(date),
        "rdfh:lo_orderdate",
        date.toString(),
        "rdfh:d_daynuminweek " + (date.getDayOfWeek().getValue() % 7 + 1),
        text("rdfh:d_dayofweek", date.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.US)),
        "rdfh:d_daynuminmonth " + date.getDayOfMonth(),
        "rdfh:d_daynuminyear " + date.getDayOfYear(),
        "ssb:dateInWeek " + weekIri,
        "ssb:dateInMonth " + monthIri);
  }

  private static String key(LocalDate date) {
    return date.format(DateTimeFormatter.BASIC_ISO_DATE);
  }
}
