package org.quboid.xmla.soap;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values that a Discover allows, by the name of the restriction. No set of them is empty. */
public record Restrictions(Map<String, Set<String>> byName) {
  public boolean has(String name) {
    return byName.containsKey(name);
  }

  public Set<String> values(String name) {
    return byName.getOrDefault(name, Set.of());
  }

  /** Names differ by more than letter case, and Analysis Services takes them in any. */
  public boolean allow(String name, @Nullable Object value) {
    return !has(name)
        || (value != null && values(name).stream().anyMatch(XmlText.of(value)::equalsIgnoreCase));
  }

  /** Returns the bits of all the values together, or {@code absent} if there is no value. */
  public int mask(String name, int absent) {
    int mask = has(name) ? 0 : absent;
    for (String value : values(name)) {
      try {
        mask |= Integer.parseUnsignedInt(value.strip());
      } catch (NumberFormatException e) {
        throw Fault.invalid(
            "The restriction %s must be a whole number, not '%s'.".formatted(name, value));
      }
    }
    return mask;
  }
}
