package org.gas4j.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of the design. ArchUnit fails a rule that finds no class to check. */
class ArchitectureIT {
  private static final List<BuiltModule> MODULES = BuiltModule.all();
  private static final List<String> PLUGINS =
      List.of("gas-dist-univariate", "gas-dist-multivariate", "gas-optim");

  /** The modules that each may see besides itself. A tool that is not listed may see any. */
  private static final Map<String, List<String>> SEES =
      Map.of(
          "gas-api", List.of(),
          "gas-dist-univariate", List.of("gas-api"),
          "gas-dist-multivariate", List.of("gas-api"),
          "gas-optim", List.of("gas-api"),
          "gas-core", List.of("gas-api"),
          "gas-backtest", List.of("gas-api", "gas-core"),
          "tools/gas-testkit", List.of("gas-api"));

  static List<BuiltModule> modules() {
    return MODULES;
  }

  static Stream<BuiltModule> library() {
    return MODULES.stream().filter(module -> !module.isTool());
  }

  static Stream<BuiltModule> restricted() {
    return MODULES.stream().filter(module -> !module.isTool() || SEES.containsKey(module.name()));
  }

  static Stream<BuiltModule> plugins() {
    return PLUGINS.stream().map(ArchitectureIT::module);
  }

  static Stream<BuiltModule> exporting() {
    return modules().stream().filter(module -> !PLUGINS.contains(module.name()));
  }

  private static BuiltModule module(String name) {
    return MODULES.stream().filter(module -> module.name().equals(name)).findAny().orElseThrow();
  }

  private static boolean isInternal(String packageName) {
    return packageName.matches("org\\.gas4j.*\\.internal(\\..*)?");
  }

  @Test
  void everyModuleIsScanned() {
    assertThat(MODULES)
        .allMatch(module -> !module.classes().isEmpty())
        .extracting(BuiltModule::name)
        .containsAll(SEES.keySet())
        .contains("tools/gas-io", "tools/gas-cli");
  }

  /** Hence also: the library never sees a tool, and the core never a law or an optimiser. */
  @ParameterizedTest
  @MethodSource("restricted")
  void dependenciesPointOneWay(BuiltModule module) {
    assertThat(SEES).containsKey(module.name());
    List<BuiltModule> seen =
        Stream.concat(
                Stream.of(module), SEES.get(module.name()).stream().map(ArchitectureIT::module))
            .toList();
    noClasses()
        .should()
        .dependOnClassesThat(
            describe(
                "belong to a module of ours other than " + seen,
                type ->
                    type.getPackageName().startsWith("org.gas4j")
                        && seen.stream()
                            .noneMatch(
                                other ->
                                    other
                                        .classes()
                                        .contain(type.getBaseComponentType().getName()))))
        .check(module.classes());
  }

  @Test
  void theApiNeedsOnlyTheJdkAtRunTime() throws IOException {
    assertThat(module("gas-api").descriptor().requires())
        .filteredOn(
            needed -> !needed.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
        .extracting(ModuleDescriptor.Requires::name)
        .containsExactly("java.base");
  }

  @Test
  void theCoreNamesNoPluginClassEvenInAString() throws IOException {
    List<String> packages =
        plugins()
            .flatMap(plugin -> plugin.classes().stream())
            .map(JavaClass::getPackageName)
            .distinct()
            .toList();
    try (Stream<Path> files = Files.walk(Shell.ROOT.resolve("gas-core/src/main"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(
              file -> assertThat(Files.readString(file)).as("%s", file).doesNotContain(packages));
    }
  }

  @ParameterizedTest
  @MethodSource("plugins")
  void pluginsExportNothingAndAreListedForBothPaths(BuiltModule module) throws IOException {
    ModuleDescriptor descriptor = module.descriptor();
    assertThat(descriptor.exports()).isEmpty();
    assertThat(descriptor.opens()).isEmpty();
    assertThat(descriptor.isOpen()).isFalse();
    assertThat(descriptor.provides())
        .isNotEmpty()
        .allSatisfy(
            provides ->
                assertThat(
                        Files.readAllLines(
                            module.output().resolve("META-INF/services/" + provides.service())))
                    .containsExactlyInAnyOrderElementsOf(provides.providers()));
  }

  @ParameterizedTest
  @MethodSource("library")
  void theLibraryIsNamedModulesThatKeepInternalsToThemselves(BuiltModule module)
      throws IOException {
    assertThat(module.descriptor().exports())
        .noneMatch(exports -> !exports.isQualified() && isInternal(exports.source()));
  }

  @ParameterizedTest
  @MethodSource("library")
  void theLibraryNeverPrints(BuiltModule module) {
    noClasses()
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.util\\.logging\\..*|java\\.lang\\.System\\$Logger|java\\.io\\.Console")
        .check(module.classes());
  }

  @ParameterizedTest
  @MethodSource("library")
  void theLibraryReadsNoFileExceptToLoadPlugins(BuiltModule module) {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.gas4j.internal.plugin")
        .should()
        .accessClassesThat(
            resideInAnyPackage(
                    "java.nio.file..",
                    "java.nio.channels..",
                    "java.net..",
                    "java.util.jar..",
                    "java.util.zip..")
                .or(
                    describe(
                        "open files",
                        type ->
                            type.getName().startsWith(File.class.getName())
                                || type.getName().endsWith(".RandomAccessFile"))))
        .orShould()
        .callMethodWhere(
            describe("reads a resource", call -> call.getName().startsWith("getResource")))
        .check(module.classes());
  }

  @Test
  void packagesHaveNoCycles() {
    slices()
        .matching("org.(**)")
        .should()
        .beFreeOfCycles()
        .check(
            new ClassFileImporter()
                .importPaths(MODULES.stream().map(BuiltModule::output).toList()));
  }

  @ParameterizedTest
  @MethodSource("exporting")
  void noExportedSignatureHasAnInternalType(BuiltModule module) {
    List<JavaClass> exported =
        module.classes().stream()
            .filter(type -> !isInternal(type.getPackageName()) && isExported(type))
            .toList();
    assertThat(module.classes()).isNotEmpty();
    assertThat(exported.isEmpty() && !module.isTool()).as("nothing to check").isFalse();
    assertThat(exported)
        .allSatisfy(
            type ->
                assertThat(signatures(type))
                    .as(type.getName())
                    .noneMatch(used -> isInternal(used.getPackageName())));
  }

  private static boolean isExported(JavaClass type) {
    return isVisible(type) && type.getEnclosingClass().map(ArchitectureIT::isExported).orElse(true);
  }

  private static boolean isVisible(HasModifiers element) {
    Set<JavaModifier> modifiers = element.getModifiers();
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  private static Stream<JavaClass> signatures(JavaClass type) {
    Stream<JavaType> header =
        Stream.of(
                type.getSuperclass().stream(),
                type.getInterfaces().stream(),
                type.getTypeParameters().stream())
            .flatMap(types -> types);
    return Stream.concat(
        header.flatMap(parent -> parent.getAllInvolvedRawTypes().stream()),
        type.getAllMembers().stream()
            .filter(ArchitectureIT::isVisible)
            .flatMap(member -> member.getAllInvolvedRawTypes().stream()));
  }

  @ParameterizedTest
  @MethodSource("modules")
  void everyPackageIsNullMarked(BuiltModule module) {
    assertThat(module.classes().stream().map(JavaClass::getPackage).distinct())
        .filteredOn(found -> module.hasSourcesIn(found.getName()))
        .isNotEmpty()
        .allMatch(found -> found.isAnnotatedWith(NullMarked.class), "is @NullMarked");
  }
}
