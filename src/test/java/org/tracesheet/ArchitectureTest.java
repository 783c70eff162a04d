package org.tracesheet;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameStartingWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    /** Each may use only those before it. */
    private static final List<String> FEATURES = List.of(
            "algorithm",
            "language",
            "textfile",
            "exercise",
            "kind",
            "worksheet",
            "view",
            "storage",
            "account",
            "course",
            "roster",
            "attempt",
            "gradebook",
            "authoring",
            "practice",
            "lti",
            "sso",
            "admin",
            "api",
            "cli");

    private static final String[] DATABASE = {
        "java.sql..",
        "javax.sql..",
        "jakarta.persistence..",
        "org.hibernate..",
        "org.springframework.data..",
        "org.springframework.jdbc.."
    };
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.tracesheet");

    @Test
    void everyClassBelongsToAKnownFeature() {
        classes()
                .that()
                .resideOutsideOfPackage("org.tracesheet")
                .should()
                .resideInAnyPackage(packagesOf(FEATURES))
                .check(PRODUCT);
    }

    @Test
    void eachFeatureUsesOnlyThoseBeforeIt() {
        for (int end = 1; end < FEATURES.size(); end++) {
            forbid(FEATURES.subList(0, end), packagesOf(List.of(FEATURES.get(end))));
        }
    }

    @Test
    void theAlgorithmsNeedNothingButJava() {
        classes()
                .that()
                .resideInAPackage("org.tracesheet.algorithm..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.tracesheet.algorithm..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void exercisesKindsAndWorksheetsKnowNothingOfSpringHtmlOrTheDatabase() {
        List<String> plain = List.of("textfile", "exercise", "kind", "worksheet");
        forbid(plain, "org.springframework..", "jakarta..", "org.thymeleaf..", "org.commonmark..");
        forbid(plain, DATABASE);
    }

    @Test
    void viewsKnowNothingOfAnyOneKindOrTheDatabase() {
        forbid(List.of("view"), "org.tracesheet.kind.(*)..");
        forbid(List.of("view"), DATABASE);
    }

    @Test
    void accountsAndCoursesKnowNothingOfMarking() {
        noClasses()
                .that()
                .resideInAnyPackage(packagesOf(List.of("storage", "account", "course", "roster")))
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.tracesheet.exercise..").and(simpleNameStartingWith("Mark")))
                .check(PRODUCT);
    }

    @Test
    void attemptsKnowNothingOfSpreadsheets() {
        forbid(List.of("course", "attempt"), "org.apache.commons.csv..", "org.dhatim..");
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .allMatch(found -> found.isAnnotatedWith(NullMarked.class), "has a package-info with @NullMarked");
    }

    private static void forbid(List<String> features, String... packages) {
        noClasses()
                .that()
                .resideInAnyPackage(packagesOf(features))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(PRODUCT);
    }

    private static String[] packagesOf(List<String> features) {
        return features.stream().map(name -> "org.tracesheet." + name + "..").toArray(String[]::new);
    }
}
