package org.tracesheet.lti;

import jakarta.annotation.PreDestroy;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.Standing;
import org.tracesheet.attempt.Timekeeper;

/** Takes what the {@link Outbox} owes to each LMS. */
@Component
class Courier {
    private static final Logger LOG = LoggerFactory.getLogger(Courier.class);

    /** A slow LMS must not hold up the scheduler's thread, which also ends exams. */
    private final ExecutorService thread = Executors.newSingleThreadExecutor();

    private final JdbcClient jdbc;
    private final Outbox outbox;
    private final Platforms platforms;
    private final Services services;
    private final Timekeeper timekeeper;
    private final Clock clock;
    private Future<?> round = CompletableFuture.completedFuture(null);

    Courier(
            JdbcClient jdbc,
            Outbox outbox,
            Platforms platforms,
            Services services,
            Timekeeper timekeeper,
            Clock clock) {
        this.jdbc = jdbc;
        this.outbox = outbox;
        this.platforms = platforms;
        this.services = services;
        this.timekeeper = timekeeper;
        this.clock = clock;
    }

    @Scheduled(fixedDelay = 3000, initialDelay = 3000)
    synchronized void tick() {
        if (round.isDone() && !thread.isShutdown()) {
            round = thread.submit(() -> attempt(this::deliver));
        }
    }

    @PreDestroy
    void stop() {
        thread.shutdown(); // an interrupt would close the H2 file
    }

    void deliver() {
        for (long platformId : outbox.platformsOwed()) {
            attempt(() -> platforms.find(platformId).ifPresent(this::deliver));
        }
    }

    private void deliver(Platform platform) {
        for (long id : outbox.ready(platform.id())) {
            if (thread.isShutdown()
                    || !outbox.take(id).map(parcel -> deliver(platform, parcel)).orElse(true)) {
                return;
            }
        }
    }

    /** False if the LMS seems to be away, so that the rest can wait for another round. */
    private boolean deliver(Platform platform, Outbox.Parcel parcel) {
        timekeeper.catchUp(parcel.courseId()); // a release may just have been taken back
        Score score = scoreOf(parcel);
        if (score.isHeld() || (!score.exists() && !parcel.posted())) {
            outbox.settle(parcel, score.isHeld() ? Outbox.State.HELD : Outbox.State.NONE, null);
            return true;
        }
        try {
            outbox.posting(parcel);
            send(platform, parcel, score, !parcel.accepted());
            outbox.settle(parcel, score.exists() ? Outbox.State.SENT : Outbox.State.NONE, null);
            return true;
        } catch (LmsFailure failure) {
            outbox.settle(parcel, failure.isFinal() ? Outbox.State.REFUSED : Outbox.State.WAITING, failure);
            return failure.isFinal();
        }
    }

    private void send(Platform platform, Outbox.Parcel parcel, Score score, boolean first) {
        URI scores = platform.address(parcel.url().replaceFirst("/?(\\?|$)", "/scores$1"));
        String message = score.message(parcel.subject(), clock.instant(), first);
        try {
            services.call(
                    platform, Spec.POST_SCORES, Wire.post(scores, "application/vnd.ims.lis.v1.score+json", message));
        } catch (LmsFailure failure) {
            if (!first || failure.status() != 422) {
                throw failure;
            }
            send(platform, parcel, score, false); // Canvas may have counted a post whose reply was lost
        }
    }

    /** The lock waits for a change that is under way, which may be too old to have seen this parcel's row. */
    private Score scoreOf(Outbox.Parcel parcel) {
        record Row(long id, Standing.State state, BigDecimal points, BigDecimal outOf, boolean shown) {}
        return jdbc.sql("""
                        select id, state, points, out_of, shown from sitting
                        where enrolment_id = ? and worksheet_id = ? and counts for update""")
                .params(parcel.enrolmentId(), parcel.worksheetId())
                .query(Row.class)
                .optional()
                .map(row -> new Score(
                        new Standing(row.state(), row.points(), row.outOf()), row.shown(), submitted(row.id())))
                .orElse(Score.NONE);
    }

    private @Nullable Instant submitted(long sittingId) {
        return jdbc.sql("""
                        select max(s.submitted) from question_result r join submission s on s.id = r.counted_id
                        where r.sitting_id = ?""")
                .param(sittingId)
                .query(OffsetDateTime.class)
                .optional()
                .map(OffsetDateTime::toInstant)
                .orElse(null);
    }

    private static void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            LOG.warn(
                    "Scores for an LMS are behind and will be tried again: {}",
                    failure.getClass().getName());
        }
    }
}
