package org.quboid.catalog;

import java.util.List;
import java.util.regex.Pattern;
import org.quboid.cube.Warning;

/**
 * Recognises SDMX codes such as EU27 and EA19, each a total of only some of the countries beside
 * it.
 */
public final class CountryCodes {
  private static final Pattern GROUP = Pattern.compile("(EU|EA|EEA)(\\d\\d(_\\d{4})?)");
  private static final Pattern COUNTRY = Pattern.compile("[A-Z]{2,3}");

  private CountryCodes() {}

  public static boolean isGroup(String code) {
    return GROUP.matcher(code).matches();
  }

  public static boolean isCountry(String code) {
    return COUNTRY.matcher(code).matches();
  }

  public static Warning warning(String dimension, List<String> groups) {
    return new Warning(
        "country-groups",
        "In "
            + dimension
            + ", groups of countries stand beside single ones, and are added to them: "
            + String.join(", ", groups)
            + ".");
  }
}
