package org.tracesheet.lti.score;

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
import org.tracesheet.attempt.answering.DeadlineScheduler;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.lti.LmsException;
import org.tracesheet.lti.LtiClaims;
import org.tracesheet.lti.Platform;
import org.tracesheet.lti.platform.LmsClient;
import org.tracesheet.lti.platform.LtiServiceClient;
import org.tracesheet.lti.platform.PlatformRepository;

/** Takes what the {@link ScoreOutboxRepository} owes to each LMS. */
@Component
public class ScoreSender {
    private static final Logger LOG = LoggerFactory.getLogger(ScoreSender.class);

    /** A slow LMS must not hold up the scheduler's thread, which also ends exams. */
    private final ExecutorService thread = Executors.newSingleThreadExecutor();

    private final JdbcClient jdbc;
    private final ScoreOutboxRepository outbox;
    private final PlatformRepository platforms;
    private final LtiServiceClient services;
    private final DeadlineScheduler deadlineScheduler;
    private final Clock clock;
    private Future<?> round = CompletableFuture.completedFuture(null);

    ScoreSender(
            JdbcClient jdbc,
            ScoreOutboxRepository outbox,
            PlatformRepository platforms,
            LtiServiceClient services,
            DeadlineScheduler deadlineScheduler,
            Clock clock) {
        this.jdbc = jdbc;
        this.outbox = outbox;
        this.platforms = platforms;
        this.services = services;
        this.deadlineScheduler = deadlineScheduler;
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

    public void deliver() {
        for (long platformId : outbox.platformsOwed()) {
            attempt(() -> platforms.find(platformId).ifPresent(this::deliver));
        }
    }

    private void deliver(Platform platform) {
        for (long id : outbox.ready(platform.id())) {
            if (thread.isShutdown()
                    || !outbox.take(id)
                            .map(pendingScore -> deliver(platform, pendingScore))
                            .orElse(true)) {
                return;
            }
        }
    }

    /** False if the LMS seems to be away, so that the rest can wait for another round. */
    private boolean deliver(Platform platform, ScoreOutboxRepository.PendingScore pendingScore) {
        deadlineScheduler.catchUp(pendingScore.courseId()); // a release may just have been taken back
        ScoreMessage score = scoreOf(pendingScore);
        if (score.isHeld() || (!score.exists() && !pendingScore.posted())) {
            outbox.settle(
                    pendingScore,
                    score.isHeld()
                            ? ScoreOutboxRepository.DeliveryState.HELD
                            : ScoreOutboxRepository.DeliveryState.NONE,
                    null);
            return true;
        }
        try {
            outbox.posting(pendingScore);
            send(platform, pendingScore, score, !pendingScore.accepted());
            outbox.settle(
                    pendingScore,
                    score.exists()
                            ? ScoreOutboxRepository.DeliveryState.SENT
                            : ScoreOutboxRepository.DeliveryState.NONE,
                    null);
            return true;
        } catch (LmsException failure) {
            outbox.settle(
                    pendingScore,
                    failure.isFinal()
                            ? ScoreOutboxRepository.DeliveryState.REFUSED
                            : ScoreOutboxRepository.DeliveryState.WAITING,
                    failure);
            return failure.isFinal();
        }
    }

    private void send(
            Platform platform, ScoreOutboxRepository.PendingScore pendingScore, ScoreMessage score, boolean first) {
        URI scores = platform.address(pendingScore.url().replaceFirst("/?(\\?|$)", "/scores$1"));
        String message = score.message(pendingScore.subject(), clock.instant(), first);
        try {
            services.call(
                    platform,
                    LtiClaims.POST_SCORES,
                    LmsClient.post(scores, "application/vnd.ims.lis.v1.score+json", message));
        } catch (LmsException failure) {
            if (!first || failure.status() != 422) {
                throw failure;
            }
            send(platform, pendingScore, score, false); // Canvas may have counted a post whose reply was lost
        }
    }

    /** The lock waits for a change that is under way, which may be too old to have seen this parcel's row. */
    private ScoreMessage scoreOf(ScoreOutboxRepository.PendingScore pendingScore) {
        record Row(long id, RecordedScore.ScoreState state, BigDecimal points, BigDecimal outOf, boolean shown) {}
        return jdbc.sql("""
                        select id, state, points, out_of, shown from sitting
                        where enrolment_id = ? and worksheet_id = ? and counts for update""")
                .params(pendingScore.enrolmentId(), pendingScore.worksheetId())
                .query(Row.class)
                .optional()
                .map(row -> new ScoreMessage(
                        new RecordedScore(row.state(), row.points(), row.outOf()), row.shown(), submitted(row.id())))
                .orElse(ScoreMessage.NONE);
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
