package org.tracesheet;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tracesheet.MainCode.CLASSES;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the code to the boundaries that docs/architecture.md and each package-info state. */
class ArchitectureTest {

    private static final String[] DATABASE = {
        "java.sql..",
        "javax.sql..",
        "jakarta.persistence..",
        "org.hibernate..",
        "org.springframework.data..",
        "org.springframework.jdbc.."
    };
    private static final Pattern ARROWS = Pattern.compile("(\\w+) --> (.*)");
    private static final Pattern MAY_USE = Pattern.compile("May use: (.*?)\\.\\s*\\*/", Pattern.DOTALL);
    private static final int MAX_FILES_IN_A_PACKAGE = 15;

    @Test
    void eachTopLevelPackageUsesOnlyWhatItsArrowsInThePictureLeadTo() throws IOException {
        Map<String, List<String>> arrows = ARROWS.matcher(Files.readString(Path.of("docs/architecture.md")))
                .results()
                .collect(Collectors.toMap(
                        line -> line.group(1), line -> List.of(line.group(2).split(" & "))));
        MainCode.packages().stream()
                .map(name -> name.split("\\.")[2])
                .distinct()
                .forEach(name -> allowOnly(
                        "org.tracesheet." + name + "..",
                        packagesOf(reachable(name, arrows).distinct().toList()),
                        "the picture in docs/architecture.md says so"));
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.tracesheet.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void eachPackageUsesOnlyWhatItsPackageInfoAllows() {
        MainCode.packages().forEach(name -> allowOnly(name, allowedIn(name), "its package-info says so"));
    }

    @Test
    void eachPackageFitsOnAScreen() {
        Map<String, Long> files = MainCode.namedTypes()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        files.remove("org.tracesheet.algorithm"); // Its classes are public API, and cannot move.
        assertThat(files)
                .allSatisfy((name, count) ->
                        assertThat(count).as("files in %s", name).isLessThanOrEqualTo(MAX_FILES_IN_A_PACKAGE));
    }

    @Test
    void noTwoTypesShareAName() {
        assertThat(MainCode.namedTypes().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    @Test
    void theAlgorithmsNeedNothingButJava() {
        classes()
                .that()
                .resideInAPackage("org.tracesheet.algorithm..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.tracesheet.algorithm..", "java..", "org.jspecify..")
                .check(CLASSES);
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
                .resideInAnyPackage(packagesOf(List.of("storage", "web", "security", "account", "course", "roster")))
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.tracesheet.exercise.marking..").or(simpleName("Marks")))
                .check(CLASSES);
    }

    @Test
    void attemptsKnowNothingOfSpreadsheets() {
        forbid(List.of("course", "attempt"), "org.apache.commons.csv..", "org.dhatim..");
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
                .allMatch(found -> found.isAnnotatedWith(NullMarked.class), "has a package-info with @NullMarked");
    }

    /** Reads a line such as "May use: course.*, web.", in which {@code .*} takes in the sub-packages. */
    private static String[] allowedIn(String name) {
        Matcher stated = MAY_USE.matcher(MainCode.source(name + ".package-info"));
        assertThat(stated.find()).as("a “May use” line in %s", name).isTrue();
        Stream<String> others =
                Stream.of(stated.group(1).split(",[\\s*]+")).map(used -> "org.tracesheet." + used.replace(".*", ".."));
        return Stream.concat(Stream.of(name), others).toArray(String[]::new);
    }

    private static Stream<String> reachable(String name, Map<String, List<String>> arrows) {
        return Stream.concat(
                Stream.of(name),
                arrows.getOrDefault(name, List.of()).stream().flatMap(next -> reachable(next, arrows)));
    }

    private static void allowOnly(String from, String[] packages, String reason) {
        classes()
                .that()
                .resideInAPackage(from)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(packages).or(resideOutsideOfPackage("org.tracesheet.*..")))
                .because(reason)
                .check(CLASSES);
    }

    private static void forbid(List<String> features, String... packages) {
        noClasses()
                .that()
                .resideInAnyPackage(packagesOf(features))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(CLASSES);
    }

    private static String[] packagesOf(List<String> features) {
        return features.stream().map(name -> "org.tracesheet." + name + "..").toArray(String[]::new);
    }
}
