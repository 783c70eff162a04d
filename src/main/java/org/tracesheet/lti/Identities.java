package org.tracesheet.lti;

import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.account.AccountRecovered;

/** The accounts that an LMS user may open. A name, an id or an email never puts one here. */
@Component
class Identities {
    private final JdbcClient jdbc;

    Identities(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Newest first. */
    List<Long> accountsOf(long platformId, LmsUser user) {
        return jdbc.sql("select account_id from lti_identity where platform_id = ? and subject = ? order by 1 desc")
                .params(platformId, user.subject())
                .query((row, n) -> row.getLong(1))
                .list();
    }

    /** Whoever had taken the account may have added themselves here. */
    @EventListener
    void forget(AccountRecovered recovered) {
        jdbc.sql("delete from lti_identity where account_id = ?")
                .param(recovered.accountId())
                .update();
    }

    void add(long platformId, LmsUser user, long accountId) {
        if (!accountsOf(platformId, user).contains(accountId)) {
            jdbc.sql("insert into lti_identity (platform_id, subject, account_id) values (?, ?, ?)")
                    .params(platformId, user.subject(), accountId)
                    .update();
        }
    }
}
