package org.tracesheet.admin;

import static java.sql.DatabaseMetaData.importedKeyCascade;
import static java.sql.DatabaseMetaData.importedKeySetNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.tracesheet.ServerTest;
import org.tracesheet.account.PersonalDataSource;

/** Fails when a new table refers to a person and export or erasure would miss it. */
class EveryTableTest extends ServerTest {

    /** Columns that only sound as if they named a person. */
    private static final Set<String> HARMLESS =
            Set.of("spring_session.principal_name", "spring_session_attributes.attribute_name", "lti_platform.name");

    private static final String PERSONAL_COLUMN =
            ".*[._](email|name|username|subject|(account|enrolment|seat|student|author|marker|user)_id)";

    @Autowired
    List<PersonalDataSource> sources;

    private DatabaseCatalog schema() {
        return new DatabaseCatalog(bean(JdbcTemplate.class));
    }

    @Test
    void whateverRefersToAPersonGoesWithThemOrForgetsThem() {
        assertThat(keysToPeople())
                .isNotEmpty()
                .allSatisfy(foreignKey -> assertThat(foreignKey.onDelete())
                        .as("%s", foreignKey)
                        .isIn(importedKeyCascade, importedKeySetNull));
    }

    @Test
    void whateverRefersToAPersonIsExported() {
        assertThat(sources.stream()
                        .flatMap(source -> source.sections().stream())
                        .map(PersonalDataSource.ExportSection::table))
                .as("the tables that some PersonalDataSource exports")
                .containsAll(keysToPeople().stream()
                        .map(DatabaseCatalog.ForeignKey::table)
                        .toList());
    }

    @Test
    void noColumnNamesAPersonWithoutAForeignKey() {
        Set<String> personal = personalTables();
        List<String> keyed = schema().keys().stream()
                .map(foreignKey -> foreignKey.table() + "." + foreignKey.column())
                .toList();

        assertThat(schema().columns())
                .filteredOn(column -> column.matches(PERSONAL_COLUMN))
                .isNotEmpty()
                .filteredOn(column -> !keyed.contains(column) && !personal.contains(column.split("\\.")[0]))
                .isSubsetOf(HARMLESS);
    }

    private List<DatabaseCatalog.ForeignKey> keysToPeople() {
        Set<String> personal = personalTables();
        return schema().keys().stream()
                .filter(foreignKey -> personal.contains(foreignKey.target()))
                .toList();
    }

    /** Accounts, seats, and the tables whose rows are deleted with them. */
    private Set<String> personalTables() {
        Set<String> tables = new HashSet<>(Set.of("account", "enrolment"));
        List<DatabaseCatalog.ForeignKey> keys = schema().keys();
        for (int before = 0; before < tables.size(); ) {
            before = tables.size();
            keys.stream()
                    .filter(foreignKey ->
                            foreignKey.onDelete() == importedKeyCascade && tables.contains(foreignKey.target()))
                    .forEach(foreignKey -> tables.add(foreignKey.table()));
        }
        return tables;
    }
}
