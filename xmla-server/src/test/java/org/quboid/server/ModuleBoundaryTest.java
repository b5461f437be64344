package org.quboid.server;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quboid.driver.QuboidMetadata;
import org.quboid.driver.QuboidStatement;

class ModuleBoundaryTest {
  private static final JavaClasses MODULE =
      new ClassFileImporter()
          .importUrl(QuboidServer.class.getProtectionDomain().getCodeSource().getLocation());

  /** They read and write the user's text as the driver does, and none leads to a cube. */
  private static final Set<String> TEXT_HELPERS =
      Set.of(
          "org.quboid.config.ConnectString",
          "org.quboid.config.EngineSettings",
          "org.quboid.config.Optimizer",
          "org.quboid.config.ServerSettings",
          "org.quboid.config.TextFile",
          "org.quboid.cube.Numbers",
          "org.quboid.cube.Place",
          "org.quboid.cube.QuboidException",
          "org.quboid.cube.Spelling",
          "org.quboid.mdx.format.CellFormat",
          "org.quboid.mdx.syntax.Drafts",
          "org.quboid.mdx.syntax.SystemQuery");

  @Test
  void cubesAreReachedOnlyThroughOlap4jAndThePublicDriver() {
    noClasses()
        .should()
        .dependOnClassesThat(describe("are inside the driver", ModuleBoundaryTest::isInsideDriver))
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.jena..")
        .check(MODULE);
  }

  /** The two extensions of olap4j are optional to it, and lead to no connection. */
  @Test
  void xmlaKnowsNeitherHttpNorTheDriver() {
    noClasses()
        .that()
        .resideInAPackage("org.quboid.xmla..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(
                    "org.eclipse.jetty..", "org.quboid.server..", "org.quboid.driver..")
                .and(
                    DescribedPredicate.not(
                        JavaClass.Predicates.belongToAnyOf(
                            QuboidMetadata.class, QuboidStatement.class))))
        .check(MODULE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.quboid.(**)").should().beFreeOfCycles().check(MODULE);
  }

  @Test
  void noStaticFieldIsReassigned() {
    fields().that().areStatic().should().beFinal().check(MODULE);
  }

  private static boolean isInsideDriver(JavaClass target) {
    JavaClass type = target.getBaseComponentType();
    boolean isPublicApi =
        type.getPackageName().equals("org.quboid.driver")
            && type.getModifiers().contains(JavaModifier.PUBLIC);
    return type.getName().startsWith("org.quboid.")
        && !MODULE.contain(type.getName())
        && !TEXT_HELPERS.contains(type.getName().replaceFirst("\\$.*", ""))
        && !isPublicApi;
  }
}
