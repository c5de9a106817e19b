package dev.canopy.internal;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.canopy.api.CanopyException;
import dev.canopy.api.Counter;
import dev.canopy.api.Warning;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.WarningCode;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the package design of docs/architecture.md. */
class ArchitectureTest {
    /** From the bottom up. A package may use only those on the layers below its own. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("api"),
            Set.of("io"),
            Set.of("model"),
            Set.of("syntax", "git"),
            Set.of("project"),
            Set.of("format", "history"),
            Set.of("load"),
            Set.of("analysis"),
            Set.of("gate"),
            Set.of("review"),
            Set.of("text"),
            Set.of("site", "export", "forge"),
            Set.of("app"),
            Set.of("config"),
            Set.of("", "mcp", "serve"),
            Set.of("cli"));

    private static final JavaClasses MAIN = new ClassFileImporter()
            .importUrl(Counter.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void eachPackageUsesOnlyTheLayersBelowIt() {
        List<String> faults = MAIN.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass()
                        .getBaseComponentType()
                        .getPackageName()
                        .startsWith("dev.canopy"))
                .filter(use -> !partOf(use.getOriginClass()).equals(partOf(use.getTargetClass())))
                .filter(use -> layerOf(use.getTargetClass()) >= layerOf(use.getOriginClass()))
                .map(use -> use.getDescription())
                .toList();

        assertThat(MAIN.size()).isGreaterThan(100);
        assertThat(faults).isEmpty();
    }

    @Test
    void packagesAndSubpackagesFormNoCycle() {
        slices().matching("dev.canopy.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void theModelAndTheSyntaxDoNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.model..", "..internal.syntax..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..")
                .check(MAIN);
    }

    @Test
    void onlyTheCommandLineTouchesTheProcessStreams() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.cli..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(MAIN);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(MAIN.stream()
                        .map(JavaClass::getPackage)
                        .filter(found -> !found.isAnnotatedWith(NullMarked.class))
                        .map(found -> found.getName())
                        .distinct())
                .isEmpty();
    }

    private static String partOf(JavaClass type) {
        return type.getBaseComponentType()
                .getPackageName()
                .replaceFirst("^dev\\.canopy(\\.internal)?\\.?([^.]*).*", "$2");
    }

    private static int layerOf(JavaClass type) {
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> LAYERS.get(layer).contains(partOf(type)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getPackageName() + " is on no layer"));
    }

    @Test
    void noStepKnowsTheOrderOfTheSteps() {
        noClasses()
                .that()
                .resideInAPackage("..internal.app.step")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..internal.app")
                .check(MAIN);
    }

    @Test
    void everyWarningHasAnEnumeratedCode() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(WarningCode.class)
                .should()
                .callConstructor(Warning.class, String.class, String.class)
                .check(MAIN);
    }

    @Test
    void everyErrorHasAnEnumeratedCode() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Refusal.class, CanopyException.class)
                .should()
                .callConstructorWhere(target(owner(equivalentTo(CanopyException.class))))
                .check(MAIN);
    }

    /** A program that uses the library gets neither of them. */
    @Test
    void onlyTheCommandLineNeedsPicocliAndTheMcpSdk() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..internal.cli..", "..internal.mcp..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "io.modelcontextprotocol..", "reactor..", "..internal.mcp..")
                .check(MAIN);
    }
}
