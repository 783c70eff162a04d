package org.tracesheet.gradebook.manual;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tracesheet.gradebook.Points;

/** Stores which answers markers have claimed, and how they arrived at each mark. */
@Repository
class ManualMarkingRepository {

    /** @param markerId null once their account is gone */
    record StoredMark(
            int revision,
            List<Integer> met,
            @Nullable String percent,
            @Nullable Long markerId) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    ManualMarkingRepository(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    void deleteOwnAndExpiredClaims(long markerSeat) {
        jdbc.sql("delete from marking_claim where marker_id = ? or expires < ?")
                .params(markerSeat, clock.instant().atOffset(ZoneOffset.UTC))
                .update();
    }

    Set<Long> findClaimedIds() {
        return jdbc.sql("select submission_id from marking_claim")
                .query((row, n) -> row.getLong(1))
                .set();
    }

    boolean tryClaim(long submissionId, long markerSeat, Duration lifetime) {
        OffsetDateTime expires = clock.instant().plus(lifetime).atOffset(ZoneOffset.UTC);
        try {
            jdbc.sql("insert into marking_claim (submission_id, marker_id, expires) values (?, ?, ?)")
                    .params(submissionId, markerSeat, expires)
                    .update();
            return true;
        } catch (DuplicateKeyException anotherMarkerWasFirst) {
            return false;
        }
    }

    Optional<StoredMark> findMark(long submissionId) {
        return jdbc.sql("select revision, met, percentage, marker_id from rubric_mark where submission_id = ?")
                .param(submissionId)
                .query((row, n) -> {
                    Stream<String> met = Stream.of(row.getString(2).split(" ")).filter(number -> !number.isEmpty());
                    BigDecimal percentage = row.getBigDecimal(3);
                    String percent =
                            percentage == null ? null : Points.plain(percentage).toPlainString();
                    return new StoredMark(
                            row.getInt(1), met.map(Integer::valueOf).toList(), percent, row.getObject(4, Long.class));
                })
                .optional();
    }

    void saveMark(long submissionId, long markerAccount, RubricMark mark) {
        String met = mark.criteria().stream().map(String::valueOf).collect(Collectors.joining(" "));
        jdbc.sql("delete from rubric_mark where submission_id = ?")
                .param(submissionId)
                .update();
        jdbc.sql("insert into rubric_mark (submission_id, revision, marker_id, met, percentage) values (?, ?, ?, ?, ?)")
                .params(submissionId, mark.expectedRevision() + 1, markerAccount, met)
                .param(mark.percentage())
                .update();
    }
}
