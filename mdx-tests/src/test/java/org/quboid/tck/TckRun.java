package org.quboid.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Map;
import java.util.stream.Stream;
import junit.framework.TestCase;
import org.junit.jupiter.api.DynamicTest;

/** Runs the TCK. An excluded test runs too, and must fail just as its exclusion says. */
final class TckRun {
  private TckRun() {}

  static Stream<DynamicTest> of(
      Tck tck, Tck.Flavour flavour, Tck.Flavour other, Map<String, Exclusion> exclusions)
      throws Exception {
    Map<String, TestCase> tests = tck.tests(flavour);
    assertThat(tests.keySet()).as("the tests of the TCK").containsAll(exclusions.keySet());
    Map<String, TestCase> asOther = tck.tests(other);
    return tests.keySet().stream()
        .filter(
            name ->
                !exclusions.containsKey(name)
                    || exclusions.get(name).kind() != Exclusion.Kind.NOT_RUN)
        .map(
            name ->
                exclusions.containsKey(name)
                    ? dynamicTest(
                        name + " (excluded)",
                        () ->
                            failsAsKnown(tests.get(name), exclusions.get(name), asOther.get(name)))
                    : dynamicTest(name, () -> passes(name, tests.get(name))));
  }

  private static void passes(String name, TestCase test) {
    Throwable failure = catchThrowable(test::runBare);
    if (failure != null) {
      throw new AssertionError(name + ": " + failure, failure);
    }
  }

  private static void failsAsKnown(TestCase test, Exclusion exclusion, TestCase asOther) {
    Throwable failure = catchThrowable(test::runBare);
    assertThat(failure).as("%s passes, so it must not be excluded", exclusion.test()).isNotNull();
    assertThat(failure).as(exclusion.test()).hasStackTraceContaining(exclusion.symptom());
    if (exclusion.kind() == Exclusion.Kind.OTHER_FLAVOUR) {
      passes(exclusion.test(), asOther);
    }
  }
}
