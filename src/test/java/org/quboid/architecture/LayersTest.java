package org.quboid.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final List<String> LAYERS =
      List.of(
          "cube",
          "algebra",
          "config",
          "store",
          "catalog",
          "sparql",
          "columns",
          "denormalize",
          "engine",
          "check",
          "cql",
          "mdx",
          "driver");

  private static final JavaClasses DRIVER =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.quboid");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int end = 1; end < LAYERS.size(); end++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, end)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(end, LAYERS.size())))
          .check(DRIVER);
    }
  }

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(DRIVER);
  }

  @Test
  void theModelAndTheLanguagesKnowNoRdfLibrary() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("cube", "algebra", "cql", "mdx", "driver")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.jena..")
        .check(DRIVER);
  }

  @Test
  void noStaticFieldIsReassigned() {
    fields().that().areStatic().should().beFinal().check(DRIVER);
  }

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.quboid." + layer + "..").toArray(String[]::new);
  }
}
