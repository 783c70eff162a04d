package org.tracesheet.sso;

import java.util.List;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.account.Account;
import org.tracesheet.account.AccountRecoveredEvent;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.account.PersonalDataSource;
import org.tracesheet.language.BadInputException;

/** Which account each identity signs in to. Connecting them takes proof of both; an equal email is never enough. */
@Repository
@Transactional
@Order(2)
class SsoIdentityRepository implements PersonalDataSource {

    private final JdbcClient jdbc;
    private final AccountRepository accounts;
    private final SsoProperties settings;

    SsoIdentityRepository(JdbcClient jdbc, AccountRepository accounts, SsoProperties settings) {
        this.jdbc = jdbc;
        this.accounts = accounts;
        this.settings = settings;
    }

    @Override
    public List<ExportSection> sections() {
        return List.of(PersonalDataSource.section("single-sign-on", "sso_identity", "account_id = any(:account)"));
    }

    Optional<Account> findAccount(SsoIdentity identity) {
        return jdbc.sql("select account_id from sso_identity where issuer = ? and subject = ?")
                .params(identity.issuer(), identity.subject())
                .query(Long.class)
                .optional()
                .flatMap(accounts::findById);
    }

    boolean isConnected(long accountId) {
        return jdbc.sql("select count(*) > 0 from sso_identity where account_id = ? and issuer = ?")
                .params(accountId, settings.issuer().strip())
                .query(Boolean.class)
                .single();
    }

    Account createAccount(SsoIdentity identity) {
        Account account = accounts.saveAndFlush(new Account(identity.name(), identity.email()));
        return connect(identity, account.id());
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
        deleteAll(accountId);
    }

    /** An intruder may have connected an identity of their own. */
    @EventListener
    void onAccountRecovered(AccountRecoveredEvent recovered) {
        deleteAll(recovered.accountId());
    }

    private void deleteAll(long accountId) {
        jdbc.sql("delete from sso_identity where account_id = ?")
                .param(accountId)
                .update();
    }
}
