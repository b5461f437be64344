package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.LOGICAL;
import static org.quboid.mdx.function.Parameter.NUMBER;

import org.quboid.cube.QuboidException;

/** The functions of VBA for annuities and depreciation. */
final class Finance {
  private static final Parameter AMOUNT = NUMBER.optional();
  private static final Parameter DUE = LOGICAL.optional();
  private static final String IN_ADVANCE = ", and whether payments are in advance.";

  private Finance() {}

  static Family family() {
    Family family = new Family("Finance");
    Strict strict = new Strict(family);
    strict
        .function("FV", NUMBER, NUMBER, NUMBER, AMOUNT, DUE)
        .number(
            "The future value, from the rate, the periods, the payment, the present value"
                + IN_ADVANCE,
            given -> annuity(given).futureValue(given.real(2), given.real(3, 0)));
    strict
        .function("PV", NUMBER, NUMBER, NUMBER, AMOUNT, DUE)
        .number(
            "The present value, from the rate, the periods, the payment, the future value"
                + IN_ADVANCE,
            given -> annuity(given).presentValue(given.real(2), given.real(3, 0)));
    strict
        .function("Pmt", NUMBER, NUMBER, NUMBER, AMOUNT, DUE)
        .number(
            "The payment, from the rate, the periods, the present and the future value"
                + IN_ADVANCE,
            given -> annuity(given).payment(given.real(2), given.real(3, 0)));
    strict
        .function("IPmt", NUMBER, NUMBER, NUMBER, NUMBER, AMOUNT, DUE)
        .number(
            "The interest in a payment, from the rate, its period, the periods, the present and the future value"
                + IN_ADVANCE,
            Finance::interest);
    strict
        .function("PPmt", NUMBER, NUMBER, NUMBER, NUMBER, AMOUNT, DUE)
        .number(
            "The part of a payment that is not interest, from the arguments of IPmt.",
            given -> loan(given).payment(given.real(3), given.real(4, 0)) - interest(given));
    strict
        .function("NPer", NUMBER, NUMBER, NUMBER, AMOUNT, DUE)
        .number(
            "The number of periods, from the rate, the payment, the present and the future value"
                + IN_ADVANCE,
            given ->
                Annuity.periods(
                    given.real(0),
                    given.real(1),
                    given.real(2),
                    given.real(3, 0),
                    given.logical(4)));
    strict
        .function("Rate", NUMBER, NUMBER, NUMBER, AMOUNT, DUE, NUMBER.optional())
        .number(
            "The rate, from the periods, the payment, the present and the future value, whether payments are in advance, and a guess.",
            given ->
                CashFlows.rateThatZeroes(
                    rate ->
                        new Annuity(rate, given.real(0), given.logical(4))
                                .presentValue(given.real(1), given.real(3, 0))
                            - given.real(2),
                    given.real(5, CashFlows.USUAL_GUESS)));
    strict
        .function("SLN", NUMBER, NUMBER, NUMBER)
        .number(
            "A period's depreciation in a straight line, from the cost, the salvage value and the life.",
            given -> (given.real(0) - given.real(1)) / given.real(2));
    strict
        .function("SYD", NUMBER, NUMBER, NUMBER, NUMBER)
        .number(
            "The depreciation by the sum of the years' digits, from the cost, the salvage value, the life and the period.",
            Finance::byDigits);
    strict
        .function("DDB", NUMBER, NUMBER, NUMBER, NUMBER, NUMBER.optional())
        .number(
            "The depreciation of a declining balance, from the cost, the salvage value, the life, the period and a factor, else 2.",
            Finance::declining);
    return family;
  }

  private static Annuity annuity(Given given) {
    return new Annuity(given.real(0), given.real(1), given.logical(4));
  }

  private static Annuity loan(Given given) {
    return new Annuity(given.real(0), given.real(2), given.logical(5));
  }

  private static double interest(Given given) {
    return loan(given).interest(period(given, 1, 2), given.real(3), given.real(4, 0));
  }

  private static double byDigits(Given given) {
    double life = given.real(2);
    return (given.real(0) - given.real(1))
        * (life - period(given, 3, 2) + 1)
        * 2
        / (life * (life + 1));
  }

  private static double declining(Given given) {
    double rate = Math.min(1, given.real(4, 2) / given.real(2));
    double before = given.real(0) * Math.pow(1 - rate, period(given, 3, 2) - 1);
    return Math.max(0, Math.min(before * rate, before - given.real(1)));
  }

  private static double period(Given given, int index, int last) {
    double period = given.real(index);
    if (period < 1 || period > given.real(last)) {
      throw QuboidException.invalid(
          "The period must be from 1 to " + given.text(last) + ", not " + given.text(index) + ".");
    }
    return period;
  }
}
