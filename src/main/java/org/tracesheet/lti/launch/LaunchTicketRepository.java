package org.tracesheet.lti.launch;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.concurrent.TimeUnit;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.tracesheet.language.Text;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LmsUrls;
import org.tracesheet.lti.platform.PlatformRepository;
import org.tracesheet.security.Tokens;
import org.tracesheet.web.PublicUrl;

/** Carries a verified launch from page to page, and out of the LMS's frame, with no cookie. */
@Component
class LaunchTicketRepository {
    private static final Duration LIFE = Duration.ofHours(1);

    private final JdbcClient jdbc;
    private final PlatformRepository platforms;
    private final PublicUrl publicUrl;
    private final Clock clock;

    LaunchTicketRepository(JdbcClient jdbc, PlatformRepository platforms, PublicUrl publicUrl, Clock clock) {
        this.jdbc = jdbc;
        this.platforms = platforms;
        this.publicUrl = publicUrl;
        this.clock = clock;
    }

    /** Each launch gets one, so a replay gets none. */
    String issue(Launch launch) {
        String ticket = Tokens.random();
        try {
            jdbc.sql("""
                            insert into lti_launch (nonce, ticket_hash, platform_id, claims, expires, used)
                            values (?, ?, ?, ?, ?, false)""")
                    .params(
                            LmsJson.text(launch.claims().path("nonce")),
                            Tokens.hash(ticket),
                            launch.platform().id())
                    .params(launch.claims().toString(), now().plus(LIFE))
                    .update();
        } catch (DuplicateKeyException replayed) {
            throw Launch.refused(Text.of("lti.launch.used"));
        }
        return ticket;
    }

    /**
     * A ticket counts only from a page of ours, which offers it only in the browser that began the login. Otherwise
     * another site could sign its visitors in with a launch of its own.
     */
    Launch presented(String ticket, HttpServletRequest request) {
        String from = request.getHeader("Sec-Fetch-Site");
        boolean ours = from == null
                ? LmsUrls.origin(URI.create(publicUrl.of("/"))).equals(request.getHeader("Origin"))
                : from.equals("same-origin");
        if (!ours) {
            throw Launch.refused(Text.of("lti.launch.elsewhere"));
        }
        return find(ticket);
    }

    Launch find(String ticket) {
        record Row(long platformId, String claims) {}
        return jdbc.sql("select platform_id, claims from lti_launch where ticket_hash = ? and expires > ?")
                .params(Tokens.hash(ticket), now())
                .query((row, n) -> new Row(row.getLong(1), row.getString(2)))
                .optional()
                .map(row -> new Launch(platforms.get(row.platformId()), LmsJson.read(row.claims())))
                .orElseThrow(() -> Launch.refused(Text.of("lti.launch.stale")));
    }

    /** True the first time only: a ticket starts one session at the most. */
    boolean spend(String ticket) {
        return jdbc.sql("update lti_launch set used = true where ticket_hash = ? and not used")
                        .param(Tokens.hash(ticket))
                        .update()
                == 1;
    }

    /** A launch holds a name and an email, so it is not kept past its use. */
    @Scheduled(fixedDelay = 10, initialDelay = 1, timeUnit = TimeUnit.MINUTES)
    void forgetExpired() {
        jdbc.sql("delete from lti_launch where expires < ?").param(now()).update();
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
