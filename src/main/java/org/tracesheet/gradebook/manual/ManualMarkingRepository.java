package org.tracesheet.gradebook.manual;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tracesheet.account.AccountRepository;
import org.tracesheet.attempt.report.SubmissionReportRepository;
import org.tracesheet.gradebook.Points;

/** Stores which answers markers have claimed, and how they arrived at each mark. */
@Repository
class ManualMarkingRepository {

    /** @param marker their name; empty while the answer is unmarked, and once their account is gone */
    record SavedMark(RubricMark mark, String marker) {}

    private final JdbcClient jdbc;
    private final SubmissionReportRepository submissions;
    private final AccountRepository accounts;

    ManualMarkingRepository(JdbcClient jdbc, SubmissionReportRepository submissions, AccountRepository accounts) {
        this.jdbc = jdbc;
        this.submissions = submissions;
        this.accounts = accounts;
    }

    void deleteOwnAndExpiredClaims(long markerSeat, Instant now) {
        jdbc.sql("delete from marking_claim where marker_id = ? or expires < ?")
                .params(markerSeat, now.atOffset(ZoneOffset.UTC))
                .update();
    }

    Set<Long> findClaimedIds() {
        return jdbc.sql("select submission_id from marking_claim")
                .query((row, n) -> row.getLong(1))
                .set();
    }

    boolean tryClaim(long submissionId, long markerSeat, Instant expires) {
        try {
            jdbc.sql("insert into marking_claim (submission_id, marker_id, expires) values (?, ?, ?)")
                    .params(submissionId, markerSeat, expires.atOffset(ZoneOffset.UTC))
                    .update();
            return true;
        } catch (DuplicateKeyException anotherMarkerWasFirst) {
            return false;
        }
    }

    /** The comment is read after the revision, so that a form never shows an older comment than the one it replaces. */
    Optional<SavedMark> findMark(long submissionId) {
        record Stored(
                int revision,
                @Nullable Long markerId,
                String met,
                @Nullable BigDecimal percentage) {}
        return jdbc.sql("select revision, marker_id, met, percentage from rubric_mark where submission_id = ?")
                .param(submissionId)
                .query((row, n) ->
                        new Stored(row.getInt(1), row.getObject(2, Long.class), row.getString(3), row.getBigDecimal(4)))
                .optional()
                .map(row -> {
                    List<Integer> met = row.met.isEmpty()
                            ? List.of()
                            : Stream.of(row.met.split(" "))
                                    .map(Integer::valueOf)
                                    .toList();
                    String percent = row.percentage == null
                            ? null
                            : Points.plain(row.percentage).toPlainString();
                    RubricMark mark = new RubricMark(row.revision, met, percent, submissions.getRemark(submissionId));
                    return new SavedMark(
                            mark,
                            accounts.findNames(Collections.singleton(row.markerId))
                                    .getOrDefault(row.markerId, ""));
                });
    }

    void saveMark(long submissionId, long markerAccount, RubricMark mark) {
        String met = mark.criteria().stream().map(String::valueOf).collect(Collectors.joining(" "));
        jdbc.sql("delete from rubric_mark where submission_id = ?")
                .param(submissionId)
                .update();
        jdbc.sql("insert into rubric_mark (submission_id, revision, marker_id, met, percentage) values (?, ?, ?, ?, ?)")
                .params(submissionId, mark.replaces() + 1, markerAccount, met)
                .param(mark.percentage())
                .update();
    }
}
