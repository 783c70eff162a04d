package org.tracesheet.storage;

import java.io.IOException;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tracesheet.DatabaseEngine;
import org.tracesheet.storage.database.DatabaseLocation;

/** Writes and reads a few rows, for the tests of backups and upgrades. */
public final class SampleRows {

    private SampleRows() {}

    public static void addAccount(JdbcClient jdbc, String name) {
        jdbc.sql("insert into account (name, session_stamp, instructor, administrator) values (?, 0, false, false)")
                .param(name)
                .update();
    }

    public static List<String> accountNames(JdbcClient jdbc) {
        return jdbc.sql("select distinct name from account").query(String.class).list();
    }

    public static void pretendALaterVersionRan(DatabaseLocation location) throws IOException {
        DatabaseEngine.ask(location, jdbc -> jdbc.sql("""
                insert into "flyway_schema_history"
                values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'later', current_timestamp, 1, true)""").update());
    }
}
