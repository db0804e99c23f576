package org.faciloc;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The arrows between packages. Those between modules are the enforcer's, in the poms. */
class ArchitectureTest {
  private static final String[] SUPPORTED = {
    "org.faciloc.lp",
    "org.faciloc.lp.commons",
    "org.faciloc.lp.ortools",
    "org.faciloc.problem",
    "org.faciloc.plan",
    "org.faciloc.solve",
    "org.faciloc.analysis",
    "org.faciloc.planner",
    "org.faciloc.reduction",
    "org.faciloc.io"
  };

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains("/test-classes/"))
          .withImportOption(place -> !place.contains("-tests.jar"))
          .importPackages("org.faciloc");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.faciloc.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void everyPackageIsSupportedOrInternalOrTheCommandLine() {
    classes()
        .that(not(resideInAnyPackage(SUPPORTED)))
        .should()
        .resideInAnyPackage("org.faciloc.internal..", "org.faciloc.cli..")
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT)
        .filteredOn(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
        .isEmpty();
  }

  /** The two engines have packages of one name, where one role may have one name. */
  @Test
  void noTwoClassesShareANameButForOneRoleInBothEngines() {
    Map<String, Set<String>> packages =
        PRODUCT.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(
                groupingBy(
                    JavaClass::getSimpleName,
                    mapping(
                        type -> type.getPackageName().replace(".robust.", ".staged."), toSet())));

    assertThat(packages.entrySet()).filteredOn(homes -> homes.getValue().size() > 1).isEmpty();
  }

  @Test
  void noPackageIsSplitOverModules() {
    Map<String, Set<String>> modules =
        PRODUCT.stream()
            .collect(
                groupingBy(JavaClass::getPackageName, mapping(ArchitectureTest::module, toSet())));

    assertThat(modules).allSatisfy((name, holders) -> assertThat(holders).as(name).hasSize(1));
  }

  @Test
  void thePortAndTheDomainUseNoLibrary() {
    classes()
        .that(inModules("lp-port", "domain"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "org.faciloc..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void theCoreDoesNoInputOutputOrLogging() {
    DescribedPredicate<JavaClass> outsideWorld =
        resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.util.logging..")
            .and(describe("is no marker", type -> !type.getSimpleName().equals("Serializable")))
            .or(describe("is a logger", type -> type.isEquivalentTo(System.Logger.class)));

    noClasses()
        .that(inModules("lp-port", "domain", "reductions"))
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .dependOnClassesThat(outsideWorld)
        .check(PRODUCT);
  }

  @Test
  void nothingNamesAnAdapterOrItsEngine() {
    noClasses()
        .that(inModules("lp-port", "domain", "reductions", "app-cli"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.faciloc.lp.*..", "com.google.ortools..", "org.apache.commons.math3.optim.linear..")
        .check(PRODUCT);
  }

  @Test
  void supportedSignaturesMentionNoInternalType() {
    List<JavaMember> leaks =
        PRODUCT.that(resideInAnyPackage(SUPPORTED)).stream()
            .filter(type -> isVisible(type.getModifiers()))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> isVisible(member.getModifiers()))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(
                            resideInAnyPackage("org.faciloc.internal..", "org.faciloc.cli..")))
            .toList();

    assertThat(leaks).isEmpty();
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  private static DescribedPredicate<JavaClass> inModules(String... names) {
    return describe("are in " + List.of(names), type -> List.of(names).contains(module(type)));
  }

  /** A class comes from MODULE/target/ in the reactor, or from MODULE/VERSION/ in a repository. */
  private static String module(JavaClass type) {
    String place = type.getSource().orElseThrow().getUri().toString();
    return place.replaceFirst(".*/([^/]+)/[^/]+/(classes|[^/]+\\.jar!)/org/faciloc/.*", "$1");
  }
}
