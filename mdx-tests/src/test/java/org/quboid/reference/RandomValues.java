package org.quboid.reference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quboid.reference.Plain.Value;

/** Makes up the values of measures and attributes. */
final class RandomValues {
  static final String SIZE = "size";
  static final String TAG = "tag";
  static final List<String> WORDS = List.of("ash", "elm", "oak");
  static final List<String> LANGUAGES = List.of("", "", "en", "de");

  private static final List<Value> NO_NUMBERS =
      Stream.of(
              "\"n/a\"",
              "\"\"",
              "\"1,5\"",
              "\"12 p\"",
              "\"NaN\"^^xsd:double",
              "\"none\"^^xsd:integer",
              "true",
              Plain.STRAY)
          .map(turtle -> new Value(turtle, "", "", null, false))
          .toList();

  private final Chance chance;
  private final Quirks quirks;

  RandomValues(Chance chance, Quirks quirks) {
    this.chance = chance;
    this.quirks = quirks;
  }

  /** Returns a source of the values that observations have for one measure. */
  Supplier<List<Value>> measure() {
    List<Supplier<Value>> forms = forms();
    double none = quirks.rate();
    double several = quirks.occurs() ? quirks.rate() : 0;
    double junk = quirks.rate();
    return () -> {
      int count = chance.of(none) ? 0 : chance.of(several) ? 2 : 1;
      List<Value> values =
          chance.times(
              count, () -> chance.of(junk) ? chance.one(NO_NUMBERS) : chance.one(forms).get());
      // A store may take two spellings of one number for one triple.
      return count == 2 && sameNumber(values.get(0), values.get(1)) ? values.subList(0, 1) : values;
    };
  }

  /** Returns the values of some members, by attribute. */
  Map<String, Map<String, List<Value>>> attributes(List<String> members) {
    Map<String, Map<String, List<Value>>> attributes = new TreeMap<>();
    double text = quirks.rate();
    Supplier<Value> size =
        () -> {
          String digits = Integer.toString(chance.between(8, 11));
          return !chance.of(text)
              ? Value.exact(digits, digits)
              : chance.of(0.7) ? Value.exact('"' + digits + '"', digits) : Value.words("big", "");
        };
    Supplier<Value> tag = () -> Value.words(chance.one(WORDS), chance.one(LANGUAGES));
    for (String name : chance.some(List.of(SIZE, TAG), 0, 2)) {
      double odd = quirks.rate();
      Map<String, List<Value>> values = new TreeMap<>();
      for (String member : members) {
        int count = chance.of(odd) ? chance.one(List.of(0, 2)) : 1;
        values.put(member, chance.times(count, name.equals(SIZE) ? size : tag));
      }
      attributes.put(name, values);
    }
    return attributes;
  }

  /** Beside doubles there are only quarters, so that no sum depends on the order of adding. */
  private List<Supplier<Value>> forms() {
    boolean floating = chance.of(0.35);
    List<Supplier<Value>> forms = new ArrayList<>();
    forms.add(() -> exact(integer(), "%s"));
    forms.add(() -> exact(integer(), "\"%s\"^^xsd:int"));
    if (floating) {
      forms.add(() -> exact(quarters(), "%s"));
      forms.add(() -> floating(quarters() + "e0", "%s"));
      forms.add(() -> floating(quarters(), "\"%s\"^^xsd:double"));
      // As floats, 2^24 + 1 is 2^24.
      forms.add(() -> floating(chance.of(0.2) ? "16777216" : quarters(), "\"%s\"^^xsd:float"));
    } else {
      forms.add(() -> exact(hundredths(), "%s"));
      forms.add(() -> exact(hundredths(), "%s"));
      // No double holds these. The largest is a decimal: TDB2 loads only 64 bits of an integer.
      List<String> large =
          List.of("9007199254740993", "9007199254740993.00000001", "90071992547409930001.0");
      forms.add(() -> exact(chance.one(large), "%s"));
    }
    List<Supplier<Value>> chosen = new ArrayList<>(chance.some(forms, 1, 3));
    if (quirks.occurs()) {
      chosen.add(
          () -> exact(chance.one(List.of(integer(), " " + integer() + " ", "+7", ".5")), "\"%s\""));
      chosen.add(
          () ->
              floating && chance.of(0.5)
                  ? floating(quarters() + "E1", "\"%s\"")
                  : exact(floating ? quarters() : hundredths(), "\"%s\"^^xsd:string"));
    }
    return chosen;
  }

  private String integer() {
    return Integer.toString(chance.between(-3, 12));
  }

  private String quarters() {
    return BigDecimal.valueOf(chance.between(-12, 48) * 25L, 2).toPlainString();
  }

  private String hundredths() {
    return BigDecimal.valueOf(chance.between(-300, 1200), 2).toPlainString();
  }

  private static Value exact(String text, String form) {
    return Value.exact(form.replace("%s", text), text);
  }

  private static Value floating(String text, String form) {
    return Value.floating(form.replace("%s", text), text);
  }

  private static boolean sameNumber(Value left, Value right) {
    return left.number() != null
        && right.number() != null
        && left.number().compareTo(right.number()) == 0;
  }
}
