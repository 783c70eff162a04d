package org.tracesheet.account;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Identifies the caller of each signed-in request. It uses plain JDBC, because every request pays for it. */
@Repository
public class ViewerRepository {

    private final JdbcClient jdbc;

    ViewerRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Empty once the session has been ended. */
    public Optional<Viewer> find(SignedIn caller) {
        return jdbc.sql("select id, name, instructor, administrator from account where id = ? and session_stamp = ?")
                .params(caller.accountId(), caller.sessionStamp())
                .query((row, n) -> new Viewer(row.getLong(1), row.getString(2), row.getBoolean(3), row.getBoolean(4)))
                .optional();
    }
}
