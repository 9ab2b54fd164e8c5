package staircase;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        "org.eclipse.., web.(Server|http.|request.Query)",
        "org.thymeleaf.., web.pages.Templates",
        "org.mozilla.., web.http.Upload",
        "com.fasterxml.., web.http.Json",
        "org.dhatim.., export.Spreadsheet",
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
}
