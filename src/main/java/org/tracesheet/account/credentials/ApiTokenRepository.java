package org.tracesheet.account.credentials;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tracesheet.account.AccountRecoveredEvent;
import org.tracesheet.account.Names;
import org.tracesheet.account.SignedIn;
import org.tracesheet.language.Text;
import org.tracesheet.security.Tokens;

/** The API tokens, with which a program acts as their owner. Only their hashes are stored. */
@Repository
public class ApiTokenRepository {

    public record ApiToken(long id, String label, Instant issued) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    ApiTokenRepository(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Returns a new token, which cannot be read again. */
    public String issue(long accountId, String label) {
        String token = "ts_" + Tokens.random();
        jdbc.sql("insert into api_token (account_id, label, token_hash, issued) values (?, ?, ?, ?)")
                .params(accountId, Names.required(label, Text.of("account.tokens.label")))
                .params(Tokens.hash(token), clock.instant().atOffset(ZoneOffset.UTC))
                .update();
        return token;
    }

    public List<ApiToken> findAll(long accountId) {
        String sql = "select id, label, issued from api_token where account_id = ? order by id";
        return jdbc.sql(sql).param(accountId).query(ApiToken.class).list();
    }

    public void revoke(long accountId, long id) {
        String sql = "delete from api_token where account_id = ? and id = ?";
        jdbc.sql(sql).params(accountId, id).update();
    }

    @EventListener
    void revokeAll(AccountRecoveredEvent recovered) {
        String sql = "delete from api_token where account_id = ?";
        jdbc.sql(sql).param(recovered.accountId()).update();
    }

    Optional<SignedIn> findOwner(String token) {
        String sql = """
                select t.account_id, a.session_stamp from api_token t join account a on a.id = t.account_id
                where t.token_hash = ?""";
        return jdbc.sql(sql).param(Tokens.hash(token)).query(SignedIn.class).optional();
    }
}
