package org.tracesheet.lti.membership;

import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.account.AccountRecoveredEvent;
import org.tracesheet.lti.LmsUser;

/** The accounts that an LMS user may open. A name, an id or an email never puts one here. */
@Component
public class LmsIdentityRepository {
    private final JdbcClient jdbc;

    LmsIdentityRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Newest first. */
    public List<Long> accountsOf(long platformId, LmsUser user) {
        return jdbc.sql("select account_id from lti_identity where platform_id = ? and subject = ? order by 1 desc")
                .params(platformId, user.subject())
                .query((row, n) -> row.getLong(1))
                .list();
    }

    /** Whoever had taken the account may have added themselves here. */
    @EventListener
    void forget(AccountRecoveredEvent recovered) {
        jdbc.sql("delete from lti_identity where account_id = ?")
                .param(recovered.accountId())
                .update();
    }

    public void add(long platformId, LmsUser user, long accountId) {
        if (!accountsOf(platformId, user).contains(accountId)) {
            jdbc.sql("insert into lti_identity (platform_id, subject, account_id) values (?, ?, ?)")
                    .params(platformId, user.subject(), accountId)
                    .update();
        }
    }
}
