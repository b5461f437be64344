package org.quboid.mdx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.olap4j.mdx.IdentifierNode;
import org.quboid.cube.Member;

class LookupTest {
  private static Desk desk;

  @BeforeAll
  static void open() {
    desk = MadeUp.irregular();
  }

  @AfterAll
  static void close() {
    desk.close();
  }

  private static Optional<Member> find(String name) {
    return new Lookup(desk.cube(), Locale.ENGLISH)
        .findMember(IdentifierNode.parseIdentifier(name).getSegmentList());
  }

  @Test
  void everyUniqueNameLeadsBackToItsMember() {
    Stream<Member> members =
        desk.cube().hierarchies().stream()
            .flatMap(hierarchy -> hierarchy.levels().stream())
            .flatMap(level -> level.members().stream());
    assertThat(Stream.concat(members, desk.cube().measures().stream()))
        .allSatisfy(member -> assertThat(find(member.uniqueName())).contains(member));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      [store].[GEO].[country].&[ch] => [Store].[Geo].[Country].&[CH]
      [Store].[Geo].[switzerland] => [Store].[Geo].[Country].&[CH]
      [Store].[Schweiz] => [Store].[Geo].[Country].&[CH]
      [Store].[Geo].[http://example.org/CH] => [Store].[Geo].[Country].&[CH]
      [Store].[Geo].&[http://example.org/CH] => [Store].[Geo].[Country].&[CH]
      [Store].[Luxembourg] => [Store].[Geo].[Country].&[LU]
      [Store].[Luxembourg].[Luxembourg] => [Store].[Geo].[City].&[Ville]
      [Store].[Geo].[All].[Germany].[Freiburg] => [Store].[Geo].[City].&[Breisgau]
      [Store].[Geo].&[Basel] => [Store].[Geo].[City].&[Basel]
      [Store].[Geo].&[DE].&[Basel] => [Store].[Geo].[City].&[Basel]
      [Store].[City].&[DE]&[Basel] => [Store].[Geo].[City].&[Basel]
      [Store].[All] => [Store].[Geo].[All]
      [Store].&[All] => [Store].[Geo].[City].&[All]
      [Time].[winter] => [Time].[Seasons].[Season].&[winter]
      [Time].[m1] => [Time].[Calendar].[Month].&[m1]
      [Time].[Month].&[m1] => [Time].[Calendar].[Month].&[m1]
      [Time].[All] => [Time].[Calendar].[All]
      [measures].[rating] => [Measures].[Rating]
      """)
  void finds(String name, String uniqueName) {
    assertThat(find(name).map(Member::uniqueName)).contains(uniqueName);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[Store].[Geo]",
        "[Store].[Paris]",
        "[Store].[LU].[Basel]",
        "[Store].[City].&[LU]&[Basel]",
        "[Shop].[Basel]"
      })
  void findsNoMember(String name) {
    assertThat(find(name)).isEmpty();
  }

  @Test
  void anAmbiguousNameListsTheCandidates() {
    assertThatThrownBy(() -> find("[Store].[Freiburg]"))
        .hasMessageContainingAll("&[Fribourg]", "&[Breisgau]");
  }
}
