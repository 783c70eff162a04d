package org.tracesheet.lti.score;

import jakarta.annotation.PreDestroy;
import java.net.URI;
import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.answering.DeadlineScheduler;
import org.tracesheet.attempt.report.ScoreReportRepository;
import org.tracesheet.lti.LmsException;
import org.tracesheet.lti.LtiClaims;
import org.tracesheet.lti.Platform;
import org.tracesheet.lti.RetryPolicy;
import org.tracesheet.lti.platform.LmsClient;
import org.tracesheet.lti.platform.LtiServiceClient;
import org.tracesheet.lti.platform.PlatformRepository;
import org.tracesheet.lti.score.ScoreOutboxRepository.DeliveryState;
import org.tracesheet.lti.score.ScoreOutboxRepository.PendingScore;

/** Sends the outbox's due scores to each LMS. A failed one is tried again as {@link RetryPolicy} says. */
@Component
public class ScoreSender {
    private static final Logger LOG = LoggerFactory.getLogger(ScoreSender.class);
    private static final String MEDIA_TYPE = "application/vnd.ims.lis.v1.score+json";

    /** A slow LMS must not hold up the scheduler's thread, which also ends exams. */
    private final ExecutorService thread = Executors.newSingleThreadExecutor();

    private final ScoreReportRepository scores;
    private final ScoreOutboxRepository outbox;
    private final PlatformRepository platforms;
    private final LtiServiceClient services;
    private final DeadlineScheduler deadlines;
    private final Clock clock;
    private Future<?> round = CompletableFuture.completedFuture(null);

    ScoreSender(
            ScoreReportRepository scores,
            ScoreOutboxRepository outbox,
            PlatformRepository platforms,
            LtiServiceClient services,
            DeadlineScheduler deadlines,
            Clock clock) {
        this.scores = scores;
        this.outbox = outbox;
        this.platforms = platforms;
        this.services = services;
        this.deadlines = deadlines;
        this.clock = clock;
    }

    @Scheduled(fixedDelay = 3000, initialDelay = 3000)
    synchronized void startRound() {
        if (round.isDone() && !thread.isShutdown()) {
            round = thread.submit(() -> logFailure(this::sendDueScores));
        }
    }

    @PreDestroy
    void stop() {
        thread.shutdown(); // an interrupt would close the H2 file
    }

    public void sendDueScores() {
        for (long platformId : outbox.findPlatformsWithDueScores()) {
            logFailure(() -> platforms.find(platformId).ifPresent(this::sendDueScores));
        }
    }

    private void sendDueScores(Platform platform) {
        for (long id : outbox.findDueIds(platform.id())) {
            if (thread.isShutdown()
                    || !outbox.lease(id).map(row -> send(platform, row)).orElse(true)) {
                return;
            }
        }
    }

    /** Returns false if the LMS seems to be down, so that its other scores wait for the next round. */
    private boolean send(Platform platform, PendingScore row) {
        deadlines.catchUp(row.courseId()); // a release may just have been taken back
        var counted = scores.awaitCountedScore(row.enrolmentId(), row.worksheetId());
        LmsScore score = new LmsScore(counted.orElse(null));
        if (score.isHeld() || (!score.exists() && !row.posted())) {
            outbox.finishTry(row, score.isHeld() ? DeliveryState.HELD : DeliveryState.NONE, null);
            return true;
        }
        try {
            outbox.markPosted(row);
            post(platform, row, score, !row.accepted());
            outbox.finishTry(row, score.exists() ? DeliveryState.SENT : DeliveryState.NONE, null);
            return true;
        } catch (LmsException failure) {
            boolean retry = RetryPolicy.isRetryable(failure);
            outbox.finishTry(row, retry ? DeliveryState.WAITING : DeliveryState.REFUSED, failure);
            return !retry;
        }
    }

    private void post(Platform platform, PendingScore row, LmsScore score, boolean first) {
        URI url = platform.checkUrl(row.url().replaceFirst("/?(\\?|$)", "/scores$1"));
        String body = score.toJson(row.subject(), clock.instant(), first);
        try {
            services.call(platform, LtiClaims.SCORE_SCOPE, LmsClient.post(url, MEDIA_TYPE, body));
        } catch (LmsException failure) {
            if (!first || failure.status() != 422) {
                throw failure;
            }
            post(platform, row, score, false); // Canvas may have counted a post whose response was lost
        }
    }

    private static void logFailure(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            String cause = failure.getClass().getName();
            LOG.warn("Scores for an LMS are behind and will be tried again: {}", cause);
        }
    }
}
