package org.quboid.mdx;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptionSearchTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
  Filter($Cities, InStr(Store.Member_Caption, 'ly') > 0) => Lyon
  Filter($Cities, InStr(1, Store.Member_Caption, "ÖL") > 0) => Köln
  Filter($Cities, InStr(1, Store.Member_Caption, "ly", 0) > 0) => ``
  Filter($Cities, Store.Member_Caption = "lyon") => Lyon
  Filter($Cities, Left(Store.MemberValue, 1) = "p") => Paris
  Filter($Cities, Store.Member_Caption >= "m") => Paris Ulm
  Filter($Cities, InStr(Store.CurrentMember.Name, "ly") > 0 OR Store.CurrentMember.Caption = "lyon") => ``
  Filter($Years, Time.MemberValue = "2024") => 2024
  Filter($Years, Time.MemberValue <> "none") => 2024 2025
  """)
  void clientsSearchCaptionsInAnyLetterCase(String set, String expected) {
    try (Desk desk = Desk.tinySales()) {
      assertThat(desk.set(set)).isEqualTo(expected);
    }
  }
}
