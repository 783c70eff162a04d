package org.tracesheet.account.credentials;

import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Account;
import org.tracesheet.account.Names;
import org.tracesheet.account.SignedIn;
import org.tracesheet.language.Text;
import org.tracesheet.security.Tokens;

/** Tokens with which a program acts as their owner. Only their hashes are kept. */
@Component
public class ApiTokenRepository {

    record ApiToken(long id, String label, Instant issued) {}

    private final JdbcClient jdbc;
    private final Clock clock;
    private final String adminToken;

    ApiTokenRepository(JdbcClient jdbc, Clock clock, @Value("${tracesheet.admin-token}") String adminToken) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.adminToken = adminToken;
    }

    /** A new token, which cannot be shown again. */
    public String issue(long accountId, String label) {
        String token = "ts_" + Tokens.random();
        jdbc.sql("insert into api_token (account_id, label, token_hash, issued) values (?, ?, ?, ?)")
                .params(
                        accountId,
                        Names.required(label, Text.of("account.tokens.label")),
                        Tokens.hash(token),
                        clock.instant().atOffset(ZoneOffset.UTC))
                .update();
        return token;
    }

    public List<ApiToken> of(long accountId) {
        return jdbc.sql("select id, label, issued from api_token where account_id = ? order by id")
                .param(accountId)
                .query((row, n) -> new ApiToken(
                        row.getLong("id"),
                        row.getString("label"),
                        row.getObject("issued", OffsetDateTime.class).toInstant()))
                .list();
    }

    public void revoke(long accountId, long id) {
        jdbc.sql("delete from api_token where account_id = ? and id = ?")
                .params(accountId, id)
                .update();
    }

    void revokeAll(long accountId) {
        jdbc.sql("delete from api_token where account_id = ?").param(accountId).update();
    }

    public boolean isAdminToken(String token) {
        return Tokens.matches(token, adminToken);
    }

    Optional<SignedIn> holder(String token) {
        if (isAdminToken(token)) {
            return Optional.of(new SignedIn(Account.ADMIN_TOKEN_ID, 0));
        }
        return jdbc.sql("""
                        select a.id, a.session_stamp from api_token t join account a on a.id = t.account_id
                        where t.token_hash = ?""")
                .param(Tokens.hash(token))
                .query((row, n) -> new SignedIn(row.getLong("id"), row.getInt("session_stamp")))
                .optional();
    }
}
