package org.tracesheet;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * One top-level package owns each table, and only its repositories query it. Imports cannot show this, so SQL is read.
 */
class TableOwnershipTest {

    private static final Map<String, List<String>> TABLES_BY_OWNER = Map.of(
            "storage", List.of("server_secret"),
            "security", List.of("spring_session", "spring_session_attributes"),
            "account", List.of("account", "api_token"),
            "course", List.of("course", "enrolment", "worksheet", "worksheet_version", "folder_fault"),
            "roster", List.of("lms_key", "lms_column"),
            "attempt", List.of("sitting", "question_result", "handout", "draft", "submission", "worksheet_control"),
            "gradebook", List.of("grade_change", "rubric_mark", "marking_claim", "regrade", "replaced_marking"),
            "lti",
                    List.of(
                            "lti_key",
                            "lti_platform",
                            "lti_deployment",
                            "lti_launch",
                            "lti_identity",
                            "lti_tie",
                            "lti_seat",
                            "lti_column",
                            "lti_score"),
            "sso", List.of("sso_identity"));

    private static final Set<String> TABLES =
            TABLES_BY_OWNER.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    private static final Pattern CREATED = Pattern.compile("(?i)create table (\\w+)");
    private static final Pattern COMMENT_OR_STRING =
            Pattern.compile("//[^\n]*|/\\*.*?\\*/|'\"'|(\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\")", Pattern.DOTALL);
    private static final Pattern QUERIED =
            Pattern.compile("(?i)\\b(?:from|join|into|update)\\s+(\\w+)((?:\\s+\\w+\\s*,\\s*\\w+)*)");

    @Test
    void everyTableHasOneOwner() throws IOException {
        List<String> created = new ArrayList<>();
        try (Stream<Path> migrations = Files.list(Path.of("src/main/resources/db/migration"))) {
            for (Path migration : migrations.toList()) {
                CREATED.matcher(Files.readString(migration)).results().forEach(table -> created.add(table.group(1)));
            }
        }
        assertThat(TABLES_BY_OWNER.values().stream().flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(created);
    }

    @Test
    void onlyTheOwnersRepositoriesQueryATable() {
        List<String> violations = new ArrayList<>();
        MainCode.namedTypes().filter(JavaClass::isTopLevelClass).forEach(type -> {
            List<String> allowed = type.getSimpleName().endsWith("Repository")
                    ? TABLES_BY_OWNER.getOrDefault(type.getName().split("\\.")[2], List.of())
                    : List.of();
            tablesQueriedIn(MainCode.source(type.getName())).stream()
                    .filter(table -> !allowed.contains(table))
                    .forEach(table -> violations.add(type.getName() + " queries " + table));
        });
        assertThat(violations).isEmpty();
    }

    /** Storage is let off: migrations and backups take every table alike, by the names that the database gives. */
    @Test
    void onlyRepositoriesRunQueries() {
        noClasses()
                .that()
                .haveNameNotMatching(".*Repository(\\$.*)?")
                .and()
                .resideOutsideOfPackage("org.tracesheet.storage..")
                .should()
                .accessTargetWhere(targetOwner(
                        nameMatching(".*\\.(JdbcClient|\\w*JdbcTemplate|\\w*JdbcOperations|EntityManager|Connection)")))
                .check(MainCode.CLASSES);
    }

    @Test
    void tablesAreFoundInSqlAndJpqlButNotInComments() {
        assertThat(tablesQueriedIn("""
                        // Taken from draft.
                        sql("select 1 from sitting s, handout h join enrolment e on true");
                        query("select r from QuestionResult r");
                        """))
                .containsExactlyInAnyOrder("sitting", "handout", "enrolment", "question_result");
    }

    private static Set<String> tablesQueriedIn(String source) {
        return COMMENT_OR_STRING
                .matcher(source)
                .results()
                .filter(found -> found.group(1) != null)
                .flatMap(string -> QUERIED.matcher(string.group()).results())
                .flatMap(TableOwnershipTest::names)
                .map(name -> name.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase())
                .filter(TABLES::contains)
                .collect(Collectors.toSet());
    }

    private static Stream<String> names(MatchResult clause) {
        return Stream.concat(
                Stream.of(clause.group(1)), Stream.of(clause.group(2).split("\\s+\\w+\\s*,\\s*")));
    }
}
