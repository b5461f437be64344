package org.quboid.driver.rowset;

import static org.quboid.driver.jdbc.Column.absent;
import static org.quboid.driver.jdbc.Column.integer;
import static org.quboid.driver.jdbc.Column.text;

import java.util.Comparator;
import java.util.List;
import org.olap4j.metadata.XmlaConstants.Literal;
import org.quboid.driver.jdbc.Column;
import org.quboid.mdx.MdxFunction;

/** The words, literals and functions of MDX. */
public final class LanguageRows {
  /** The words that have a meaning of their own, beside the names of functions. */
  public static final String KEYWORDS =
      "And,As,Axis,Case,Cast,Cell,Chapters,Columns,Dimension,Drillthrough,Else,Empty,End,Existing,"
          + "FirstRowSet,From,Having,In,Is,Matches,MaxRows,Member,Non,Not,Null,On,Or,Pages,"
          + "Properties,Return,Rows,Sections,Select,Set,Then,Visual,When,Where,With,Xor";

  /** OLE DB's ORIGIN of a function that is not the user's. */
  private static final int BUILT_IN = 1;

  private static final int VT_R8 = 5;
  private static final int VT_BSTR = 8;
  private static final int VT_BOOL = 11;
  private static final int VT_VARIANT = 12;

  private LanguageRows() {}

  public static Rows<Literal> literals() {
    return new Rows<>(
        List.of(
            text("LITERAL_NAME", Literal::xmlaName),
            text("LITERAL_VALUE", Literal::getLiteralValue),
            text("LITERAL_INVALID_CHARS", Literal::getLiteralInvalidChars),
            text("LITERAL_INVALID_STARTING_CHARS", Literal::getLiteralInvalidStartingChars),
            integer("LITERAL_MAX_LENGTH", Literal::getLiteralMaxLength)),
        List.of(Literal.values()));
  }

  /** Returns a row for each signature, by name. */
  public static Rows<MdxFunction> functions(List<MdxFunction> functions, NamePattern name) {
    return new Rows<>(
        List.of(
            text("FUNCTION_NAME", MdxFunction::name),
            Rows.description(MdxFunction::help),
            text("PARAMETER_LIST", row -> String.join(", ", row.parameterTypes())),
            integer("RETURN_TYPE", row -> variantType(row.returnType())),
            integer("ORIGIN", row -> BUILT_IN),
            text("INTERFACE_NAME", MdxFunction::family),
            absent("LIBRARY_NAME", Column.Type.TEXT),
            text("CAPTION", MdxFunction::name)),
        functions.stream()
            .filter(function -> name.matches(function.name()))
            .sorted(Comparator.comparing(MdxFunction::name))
            .toList());
  }

  private static int variantType(String type) {
    return switch (type) {
      case "Number" -> VT_R8;
      case "Text" -> VT_BSTR;
      case "Logical" -> VT_BOOL;
      default -> VT_VARIANT;
    };
  }
}
