package org.quboid.cube;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Orders texts as a language does, with numbers compared as numbers: "Item 9", "Item 10". */
public final class NaturalOrder {
  private static final Pattern NUMBER = Pattern.compile("(^-)?([0-9]+)(\\.[0-9]+(?![.0-9]))?");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s-]");

  private final Collator collator;

  public NaturalOrder(Locale locale) {
    collator = Collator.getInstance(locale);
  }

  public CollationKey key(String text) {
    String sortable = NUMBER.matcher(text).replaceAll(NaturalOrder::sortable);
    // The JDK's collators skip blanks and hyphens, which would put "Newark" before "New York".
    return collator.getCollationKey(BETWEEN_WORDS.matcher(sortable).replaceAll("_"));
  }

  /** Writes the length before the digits, and negative numbers in nines' complement. */
  private static String sortable(MatchResult number) {
    String whole = number.group(2).replaceFirst("^0+", "");
    String fraction = number.group(3) == null ? "" : number.group(3).substring(1);
    String digits = String.format(Locale.ROOT, "%03d", whole.length()) + whole + fraction;
    if (number.group(1) == null) {
      return "1" + digits;
    }
    StringBuilder complement = new StringBuilder("0");
    digits.chars().forEach(digit -> complement.append('9' - digit));
    return complement.append('a').toString();
  }
}
