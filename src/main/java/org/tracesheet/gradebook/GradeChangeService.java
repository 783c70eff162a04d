package org.tracesheet.gradebook;

import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Clock;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.attempt.report.ScoreReportRepository;
import org.tracesheet.course.Member;
import org.tracesheet.gradebook.GradeChangeRepository.StoredChange;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.KebabCase;

/** Runs a change to a student’s grade under the lock of their sitting, and logs it in the same transaction. */
@Service
public class GradeChangeService {

    private static final int MAX_REASON_LENGTH = 1000;

    /** Stored by name in the log. */
    public enum GradeAction {
        MARK,
        OVERRIDE,
        EXCUSE,
        /** An override or an excusal is taken back. */
        RESTORE,
        REGRADE,
        UNDO;

        @JsonValue
        public String word() {
            return KebabCase.of(this);
        }
    }

    /** @param question its id, or empty for the worksheet as a whole */
    public record GradeKey(long seat, long worksheetId, String question) {}

    @JsonTypeName("Move")
    public record GradeChange(Grade before, Grade after) {
        public boolean differs() {
            return !before.equals(after);
        }
    }

    private final GradingService grading;
    private final ScoreReportRepository scores;
    private final GradeChangeRepository changeLog;
    private final TransactionTemplate transaction;
    private final Clock clock;

    GradeChangeService(
            GradingService grading,
            ScoreReportRepository scores,
            GradeChangeRepository changeLog,
            TransactionTemplate transaction,
            Clock clock) {
        this.grading = grading;
        this.scores = scores;
        this.changeLog = changeLog;
        this.transaction = transaction;
        this.clock = clock;
    }

    public static String requireReason(@Nullable String typed) {
        String reason = Objects.requireNonNullElse(typed, "").replace("\0", "").strip();
        if (reason.isEmpty() || reason.length() > MAX_REASON_LENGTH) {
            throw new BadInputException("gradebook.reason.bad", MAX_REASON_LENGTH);
        }
        return reason;
    }

    /** Work that leaves the grade as it was is not logged. */
    public GradeChange apply(Member author, GradeAction action, String reason, GradeKey key, Runnable work) {
        return transaction.execute(status -> {
            GradeChange change = runLocked(key, work);
            if (change.differs()) {
                changeLog.add(new StoredChange(clock.instant(), author.viewer().id(), action, reason, key, change));
            }
            return change;
        });
    }

    /** Does the work and rolls it back, so that a preview cannot differ from the real change. */
    public GradeChange preview(GradeKey key, Runnable work) {
        return transaction.execute(status -> {
            status.setRollbackOnly();
            return runLocked(key, work);
        });
    }

    private GradeChange runLocked(GradeKey key, Runnable work) {
        grading.adjust(key.seat(), key.worksheetId(), UnaryOperator.identity()); // changes nothing, but takes the lock
        Grade before = currentGrade(key);
        work.run();
        return new GradeChange(before, currentGrade(key));
    }

    private Grade currentGrade(GradeKey key) {
        return scores.findCurrent(key.seat(), key.worksheetId(), key.question())
                .map(Grade::from)
                .orElseThrow(() -> new BadInputException("attempt.override.not-drawn", key.question()));
    }
}
