package org.quboid.mdx.eval;

/** What kind of thing an expression yields. */
public enum Category {
  NUMBER("Number"),
  TEXT("Text"),
  LOGICAL("Logical"),
  /** A {@link java.time.LocalDateTime}. */
  DATE("Date"),
  /** A number, a text, a date or a logical value: which of them shows when it is evaluated. */
  VALUE("Value"),
  NULL("Null"),
  MEMBER("Member"),
  TUPLE("Tuple"),
  SET("Set"),
  LEVEL("Level"),
  HIERARCHY("Hierarchy"),
  DIMENSION("Dimension"),
  /** A word such as DESC. */
  FLAG("Flag"),
  OMITTED("nothing");

  private final String label;

  Category(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public boolean isScalar() {
    return this == NUMBER || this == TEXT || this == LOGICAL || this == DATE || this == VALUE;
  }
}
