package staircase;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import staircase.work.Internal;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("staircase");

    /** A package and the packages inside it may use only those after it. */
    private static final String[] LAYERS = Stream.of(
                    "web service identify export claims paste oeis sequence wording paper words expression algebra work"
                            .split(" ", -1))
            .map(layer -> "staircase." + layer + "..")
            .toArray(String[]::new);

    @Test
    void importsPointDownOnly() {
        classes()
                .should()
                .resideInAnyPackage(
                        Stream.concat(Stream.of("staircase"), Stream.of(LAYERS)).toArray(String[]::new))
                .check(SOURCE);
        for (int i = 1; i < LAYERS.length; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS[i])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOf(LAYERS, i))
                    .check(SOURCE);
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("staircase.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @ParameterizedTest
    @CsvSource({
        "cc.redberry.., algebra.RingsAdapter",
        "io.javalin.., web.(Server|http.)",
        "org.eclipse.., web.(Server|http.)",
        "org.thymeleaf.., web.pages.(Templates|PathEvaluator)",
        "com.fasterxml.., web.http.Json",
        "org.apache.commons.csv.., paste.terms.Csv"
    })
    void eachLibraryStaysInOnePlace(String library, String home) {
        noClasses()
                .that()
                .haveNameNotMatching("staircase." + home + ".*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(SOURCE);
    }

    /** The record of what is offered may only grow on purpose: any other public type or member must be marked internal. */
    @Test
    void everyPublicMemberIsOfferedOrMarkedInternal() throws IOException {
        Set<String> unmarked = SOURCE.stream()
                .filter(ArchitectureTest::isOffered)
                .flatMap(type -> Stream.concat(
                        Stream.of(type.getName()),
                        type.getMembers().stream()
                                .filter(ArchitectureTest::isOffered)
                                .map(ArchitectureTest::signature)))
                .map(name -> name.replaceAll("\\b(?:java\\.[a-z.]+|staircase\\.)", ""))
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> recorded = new TreeSet<>(Files.readAllLines(Path.of("src/test/resources/offered-members.txt")));
        assertEquals(
                List.of(),
                recorded.stream().filter(name -> !unmarked.contains(name)).toList(),
                "no longer offered");
        assertEquals(
                List.of(),
                unmarked.stream().filter(name -> !recorded.contains(name)).toList(),
                "newly offered");
    }

    private static boolean isOffered(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.isAnnotatedWith(Internal.class)
                && type.getEnclosingClass().map(ArchitectureTest::isOffered).orElse(true);
    }

    private static boolean isOffered(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                && !member.getModifiers().contains(JavaModifier.SYNTHETIC)
                && !member.isAnnotatedWith(Internal.class)
                && !Set.of("equals", "hashCode", "toString").contains(member.getName());
    }

    private static String signature(JavaMember member) {
        return member.getFullName()
                + (member instanceof JavaMethod method
                        ? " " + method.getReturnType().getName()
                        : "");
    }
}
