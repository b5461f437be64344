package org.quboid.sample;

import java.time.YearMonth;
import java.util.List;
import java.util.Random;

/** Makes up the sample's values, so that there are trends, seasons and differences to be found. */
final class Observations {
  private static final long SEED = 2014;

  /** Smaller cells are left out, so the cube is sparse, as real ones are. */
  private static final int SMALLEST = 10;

  /**
   * The applicants of one citizenship.
   *
   * @param swing how far the busiest month lies above the average, as a share of it
   * @param peak the busiest month, from 1
   * @param men the share of men among the adults
   * @param minors the share of those under 18
   * @param repeats the share of repeat applications
   */
  private record Origin(
      String code, double swing, int peak, double men, double minors, double repeats) {}

  /**
   * The applications from one country to another.
   *
   * @param start how many there are in the first month, were there no seasons
   * @param growth the factor from one year to the next
   */
  private record Route(Origin origin, String destination, int start, double growth) {}

  private static final Origin SYRIA = new Origin("SY", 0.25, 9, 0.68, 0.27, 0.02);
  private static final Origin AFGHANISTAN = new Origin("AF", 0.15, 10, 0.76, 0.40, 0.05);
  private static final Origin IRAQ = new Origin("IQ", 0.10, 8, 0.62, 0.30, 0.08);
  private static final Origin PAKISTAN = new Origin("PK", 0.05, 3, 0.85, 0.10, 0.06);
  private static final Origin ERITREA = new Origin("ER", 0.70, 7, 0.72, 0.16, 0.01);
  private static final Origin NIGERIA = new Origin("NG", 0.45, 8, 0.66, 0.12, 0.04);
  private static final Origin SERBIA = new Origin("RS", 0.50, 11, 0.50, 0.45, 0.36);
  private static final Origin ALBANIA = new Origin("AL", 0.30, 12, 0.56, 0.33, 0.15);

  private static final List<Route> ROUTES =
      List.of(
          new Route(SYRIA, "DE", 700, 2.6),
          new Route(SYRIA, "SE", 900, 1.7),
          new Route(SYRIA, "AT", 130, 2.9),
          new Route(SYRIA, "FR", 110, 1.8),
          new Route(AFGHANISTAN, "DE", 620, 1.2),
          new Route(AFGHANISTAN, "AT", 210, 1.6),
          new Route(AFGHANISTAN, "UK", 150, 0.9),
          new Route(IRAQ, "DE", 380, 1.3),
          new Route(IRAQ, "SE", 140, 1.1),
          new Route(PAKISTAN, "UK", 480, 0.8),
          new Route(PAKISTAN, "IT", 220, 1.9),
          new Route(ERITREA, "SE", 330, 2.1),
          new Route(ERITREA, "IT", 260, 0.5),
          new Route(NIGERIA, "IT", 250, 2.4),
          new Route(NIGERIA, "FR", 170, 1.0),
          new Route(SERBIA, "DE", 1250, 1.3),
          new Route(ALBANIA, "FR", 520, 0.6),
          new Route(ALBANIA, "UK", 120, 1.2));

  private final Random random = new Random(SEED);
  private final StringBuilder out = new StringBuilder();
  private int written;

  private Observations() {}

  static String turtle() {
    Observations observations = new Observations();
    for (YearMonth month : Members.MONTHS) {
      ROUTES.forEach(route -> observations.spread(route, month));
    }
    return observations.out.toString();
  }

  private void spread(Route route, YearMonth month) {
    Origin origin = route.origin();
    // StrictMath gives the same digits on every machine.
    double trend = StrictMath.pow(route.growth(), Members.MONTHS.indexOf(month) / 12.0);
    double season =
        1 + origin.swing() * StrictMath.cos((month.getMonthValue() - origin.peak()) * Math.PI / 6);
    double total = route.start() * trend * season * noise(0.10);
    double adults = total * (1 - origin.minors());
    split(route, month, "0-17", total * origin.minors(), 0.55);
    split(route, month, "18-34", adults * 0.7, origin.men());
    split(route, month, "35plus", adults * 0.3, origin.men() - 0.06);
  }

  private void split(Route route, YearMonth month, String age, double people, double men) {
    double repeats = route.origin().repeats();
    for (String sex : List.of("F", "M")) {
      double expected = people * (sex.equals("M") ? men : 1 - men);
      String cell =
          "l:Month m:%s; c:Country m:%s; d:Country m:%s; l:Sex m:%s; l:AgeGroup m:%s"
              .formatted(month, route.origin().code(), route.destination(), sex, age);
      write(cell + "; l:Type m:First", expected * (1 - repeats));
      write(cell + "; l:Type m:Repeat", expected * repeats);
    }
  }

  private void write(String cell, double expected) {
    long applications = Math.round(expected * noise(0.15));
    if (applications >= SMALLEST) {
      written++;
      out.append(
          "o:%s a qb:Observation; qb:dataSet :Asylum; %s; :Applications %s .\n"
              .formatted(written, cell, applications));
    }
  }

  private double noise(double reach) {
    return 1 + reach * (2 * random.nextDouble() - 1);
  }
}
