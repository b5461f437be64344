package org.quboid.mdx.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quboid.cube.Named;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;

class ParserTest {
  private static final List<String> GAPS =
      List.of(
          " ", "\t", "\n", "\r\n", "\r", "\u00a0", " /* ' ] ; \n */ ", " -- \" [\n", " // (\r\n");
  private static final List<String> STATEMENT =
      List.of(
          ("WITH MEMBER [m] . x AS ' f ( a , , 1.5 ) . Item ( 0 ) ' , SOLVE_ORDER = - 1 SET s AS { a : b } SELECT NON EMPTY"
                  + " a . &[k] * CASE WHEN NOT a IS NULL THEN \"t\" END DIMENSION PROPERTIES p ON AXIS ( 0 ) FROM c WHERE ( a , b )"
                  + " CELL PROPERTIES v ;")
              .split(" "));

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      ` ;` => line 1, column 2: The statement is empty.
      SELEC FROM c => line 1, column 1: Syntax error at "SELEC": a query begins with SELECT or WITH.
      SELECT a FROM c => line 1, column 10: Syntax error at "FROM", after "a".
      SELECT a ON 0; => line 1, column 14: Syntax error at the end of the statement, after "0".
      SELECT a ON 0 FROM c x => line 1, column 22: Syntax error at "x", after "c".
      SELECT FROM c; SELECT FROM c => line 1, column 14: Syntax error: text follows
      SELECT {a ON 0 FROM c => line 1, column 8: Syntax error: this "{" is never closed.
      SELECT {a) ON 0 FROM c => line 1, column 10: Syntax error: this ")" does not match the "{" at line 1, column 8.
      SELECT FROM c) => line 1, column 14: Syntax error: this ")" closes nothing.
      SELECT [a ON 0 FROM c => line 1, column 8: Syntax error: this name has no closing ].
      SELECT FROM c /* => line 1, column 15: Syntax error: this comment is never closed.
      SELECT [😀] # => line 1, column 12: Syntax error: the character "#"
      SELECT &[k](1) ON 0 FROM c => line 1, column 12: Syntax error: a key takes no arguments.
          SELECT f().x.&[k] ON 0 FROM c => line 1, column 14: Syntax error: a key can only follow a name.
          SELECT a ON 0.5 FROM c => line 1, column 13: The number of an axis
      SELECT a ON 99999999999 FROM c => line 1, column 13: The number of an axis
      WITH MEMBER x AS '''a'' +' SELECT FROM c => line 1, column 26: Syntax error at the end of the formula, after "+".
      WITH MEMBER x AS '1 2' SELECT FROM c => line 1, column 21: Syntax error at "2"
      """)
  void errors(String mdx, String message) {
    assertThatThrownBy(() -> Parser.parse(mdx))
        .isInstanceOf(QuboidException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aKeywordAfterADotIsAName() {
    Node.Name name =
        (Node.Name) Parser.parse("SELECT Dimension.Set.서울 ON 0 FROM c").axes().get(0).set();
    assertThat(name.segments()).map(Object::toString).containsExactly("Dimension", "Set", "서울");
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("a1 []'\"&.;-/*(){}\n\r\t#é서").ofMaxLength(12);
  }

  @Property(seed = "1", tries = 300)
  void namesAndTextsComeThroughUnchangedWithTheirPlaces(
      @ForAll("texts") String name, @ForAll("texts") String text, @ForAll Random random) {
    String formula = "\"" + text.replace("\"", "\"\"") + "\"" + gap(random) + "||" + gap(random);
    boolean quoted = random.nextBoolean();
    UnaryOperator<String> inFormula = part -> quoted ? part.replace("'", "''") : part;
    String before =
        gap(random)
            + "WITH"
            + gap(random)
            + "SET s AS"
            + gap(random)
            + (quoted ? "'" : "")
            + inFormula.apply(formula);
    String after =
        inFormula.apply(Named.quote(name) + ".&" + Named.quote(text))
            + (quoted ? "'" : "")
            + gap(random)
            + "SELECT FROM c;"
            + gap(random);

    Node.Application join =
        (Node.Application) Parser.parse(before + after).sets().get(0).expression();

    Node.Name parsed = (Node.Name) join.arguments().get(1);
    assertThat(((Node.Value) join.arguments().get(0)).value()).isEqualTo(text);
    assertThat(parsed.segments().get(0).getName()).isEqualTo(name);
    assertThat(parsed.segments().get(1).getKeyParts().get(0).getName()).isEqualTo(text);
    assertThat(parsed.place()).isEqualTo(end(before));
  }

  @Property(seed = "2", tries = 3000)
  void aDamagedStatementIsReadOrRefusedWithAPlace(@ForAll Random random) {
    List<String> words = new ArrayList<>(STATEMENT);
    for (int damage = random.nextInt(3); damage >= 0; damage--) {
      int at = random.nextInt(words.size());
      String other = STATEMENT.get(random.nextInt(STATEMENT.size()));
      switch (random.nextInt(3)) {
        case 0 -> words.remove(at);
        case 1 -> words.add(at, other);
        default -> words.set(at, other);
      }
    }
    String mdx = String.join(" ", words);
    try {
      assertThat(Parser.parse(mdx).expressions()).doesNotContainNull();
    } catch (QuboidException refusal) {
      assertThat(refusal.place().orElseThrow().column()).as(mdx).isBetween(1L, mdx.length() + 1L);
    }
  }

  @Test
  void theUndamagedStatementIsRead() {
    assertThat(Parser.parse(String.join(" ", STATEMENT)).axes())
        .singleElement()
        .matches(Select.Axis::nonEmpty);
  }

  private static String gap(Random random) {
    return GAPS.get(random.nextInt(GAPS.size()));
  }

  private static Place end(String text) {
    String[] lines = text.split("\r\n|\r|\n", -1);
    return Place.inQuery(lines.length, lines[lines.length - 1].length() + 1L);
  }
}
