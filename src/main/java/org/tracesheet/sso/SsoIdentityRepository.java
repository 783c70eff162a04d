package org.tracesheet.sso;

import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRecoveredEvent;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.language.BadInputException;

/** Which account each identity opens. Only someone who has proved both connects the two; an email never does. */
@Component
@Transactional
class SsoIdentityRepository {

    private final JdbcClient jdbc;
    private final AccountRepository accounts;
    private final SsoProperties settings;

    SsoIdentityRepository(JdbcClient jdbc, AccountRepository accounts, SsoProperties settings) {
        this.jdbc = jdbc;
        this.accounts = accounts;
        this.settings = settings;
    }

    Optional<Account> accountOf(SsoIdentity identity) {
        return jdbc.sql("select account_id from sso_identity where issuer = ? and subject = ?")
                .params(identity.issuer(), identity.subject())
                .query(Long.class)
                .optional()
                .flatMap(accounts::findById);
    }

    boolean isConnected(long accountId) {
        return jdbc.sql("select 1 from sso_identity where account_id = ? and issuer = ?")
                .params(accountId, settings.issuer().strip())
                .query(Integer.class)
                .optional()
                .isPresent();
    }

    Account createAccount(SsoIdentity identity) {
        return connect(
                identity,
                accounts.saveAndFlush(new Account(identity.name(), identity.email()))
                        .id());
    }

    Account connect(SsoIdentity identity, long accountId) {
        try {
            jdbc.sql("insert into sso_identity (issuer, subject, account_id) values (?, ?, ?)")
                    .params(identity.issuer(), identity.subject(), accountId)
                    .update();
        } catch (DuplicateKeyException taken) {
            throw new BadInputException("sso.connected-already");
        }
        return accounts.findById(accountId).orElseThrow();
    }

    void disconnect(long accountId) {
        if (!accounts.findLockedById(accountId).orElseThrow().hasPassword()) {
            throw new BadInputException("sso.only-way");
        }
        forget(accountId);
    }

    /** Whoever had got into the account may have connected an identity of their own. */
    @EventListener
    void onRecovery(AccountRecoveredEvent recovered) {
        forget(recovered.accountId());
    }

    private void forget(long accountId) {
        jdbc.sql("delete from sso_identity where account_id = ?")
                .param(accountId)
                .update();
    }
}
