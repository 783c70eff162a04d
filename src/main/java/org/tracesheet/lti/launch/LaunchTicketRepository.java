package org.tracesheet.lti.launch;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.platform.PlatformRepository;
import org.tracesheet.security.Tokens;

/** Stores verified launches. A ticket is a random token that carries one out of the LMS's frame, with no cookie. */
@Repository
class LaunchTicketRepository {
    private static final Duration LIFETIME = Duration.ofHours(1);

    private final JdbcClient jdbc;
    private final PlatformRepository platforms;
    private final Clock clock;

    LaunchTicketRepository(JdbcClient jdbc, PlatformRepository platforms, Clock clock) {
        this.jdbc = jdbc;
        this.platforms = platforms;
        this.clock = clock;
    }

    /** The nonce is the primary key, so a replayed launch gets no ticket. */
    String issue(Launch launch) {
        String ticket = Tokens.random();
        String nonce = LmsJson.text(launch.claims().path("nonce"));
        try {
            jdbc.sql("""
                    insert into lti_launch (nonce, ticket_hash, platform_id, claims, expires, used)
                    values (?, ?, ?, ?, ?, false)""")
                    .params(nonce, Tokens.hash(ticket), launch.platform().id())
                    .params(launch.claims().toString(), now().plus(LIFETIME))
                    .update();
        } catch (DuplicateKeyException replayed) {
            throw Launch.refused("lti.launch.used");
        }
        return ticket;
    }

    Launch get(String ticket) {
        return jdbc.sql("select platform_id, claims from lti_launch where ticket_hash = ? and expires > ?")
                .params(Tokens.hash(ticket), now())
                .query((row, n) -> Map.entry(row.getLong(1), row.getString(2)))
                .optional()
                .map(stored -> new Launch(platforms.get(stored.getKey()), LmsJson.read(stored.getValue())))
                .orElseThrow(() -> Launch.refused("lti.launch.stale"));
    }

    /** Returns true the first time only: a ticket starts one session at the most. */
    boolean markUsed(String ticket) {
        String update = "update lti_launch set used = true where ticket_hash = ? and not used";
        return jdbc.sql(update).param(Tokens.hash(ticket)).update() == 1;
    }

    /** A launch holds a name and an email, so it is not kept longer than needed. */
    @Scheduled(fixedDelay = 10, initialDelay = 1, timeUnit = TimeUnit.MINUTES)
    void deleteExpired() {
        jdbc.sql("delete from lti_launch where expires < ?").param(now()).update();
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
