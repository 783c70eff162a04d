package org.tracesheet.gradebook;

import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.tracesheet.attempt.control.GradingService;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInputException;

/** Changes a student’s work under the lock of their sitting, and logs it in the same transaction if a score moves. */
@Component
public class GradeChangeService {

    private static final int LONGEST_REASON = 1000;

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
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** @param question empty for the worksheet as a whole */
    public record GradeKey(long seat, long worksheetId, String question) {}

    @JsonTypeName("Move")
    public record GradeChange(Grade before, Grade after) {

        public boolean moved() {
            return !before.equals(after);
        }
    }

    private final GradingService grading;
    private final EntityManager store;
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Clock clock;

    GradeChangeService(
            GradingService grading,
            EntityManager store,
            JdbcClient jdbc,
            PlatformTransactionManager transactions,
            Clock clock) {
        this.grading = grading;
        this.store = store;
        this.jdbc = jdbc;
        this.transaction = new TransactionTemplate(transactions);
        this.clock = clock;
    }

    public static String reason(@Nullable String typed) {
        String reason = Objects.requireNonNullElse(typed, "").replace("\0", "").strip();
        if (reason.isEmpty() || reason.length() > LONGEST_REASON) {
            throw new BadInputException("gradebook.reason.bad", LONGEST_REASON);
        }
        return reason;
    }

    public GradeChange make(Member author, GradeAction gradeAction, String reason, GradeKey gradeKey, Runnable work) {
        return transaction.execute(status -> {
            GradeChange gradeChange = around(gradeKey, work);
            if (gradeChange.moved()) {
                log(author, gradeAction, reason, gradeKey, gradeChange);
            }
            return gradeChange;
        });
    }

    /** Does the work and takes it back, so that a preview cannot differ from the real thing. */
    public GradeChange rehearse(GradeKey gradeKey, Runnable work) {
        return transaction.execute(status -> {
            status.setRollbackOnly();
            return around(gradeKey, work);
        });
    }

    private GradeChange around(GradeKey gradeKey, Runnable work) {
        grading.adjust(gradeKey.seat(), gradeKey.worksheetId(), UnaryOperator.identity()); // for the lock
        Grade before = score(gradeKey);
        work.run();
        return new GradeChange(before, score(gradeKey));
    }

    private Grade score(GradeKey gradeKey) {
        store.flush();
        String sitting = " where t.enrolment_id = ? and t.worksheet_id = ? and t.counts";
        JdbcClient.StatementSpec query = gradeKey.question().isEmpty()
                ? jdbc.sql("select " + Grade.OF_SITTING + " from sitting t" + sitting)
                        .params(gradeKey.seat(), gradeKey.worksheetId())
                : jdbc.sql("select " + Grade.OF_QUESTION
                                + " from sitting t join question_result r on r.sitting_id = t.id" + sitting
                                + " and r.question_id = ?")
                        .params(gradeKey.seat(), gradeKey.worksheetId(), gradeKey.question());
        return query.query((row, n) -> Grade.read(row))
                .optional()
                .orElseThrow(() -> new BadInputException("attempt.override.not-drawn", gradeKey.question()));
    }

    private void log(
            Member author, GradeAction gradeAction, String reason, GradeKey gradeKey, GradeChange gradeChange) {
        jdbc.sql("""
                        insert into grade_change (worksheet_id, enrolment_id, question_id, author_id, made, action, reason,
                        old_state, old_points, new_state, new_points, out_of) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        gradeKey.worksheetId(),
                        gradeKey.seat(),
                        gradeKey.question(),
                        author.viewer().id())
                .params(clock.instant().atOffset(ZoneOffset.UTC), gradeAction.name(), reason)
                .param(gradeChange.before().state().name())
                .param(gradeChange.before().points())
                .param(gradeChange.after().state().name())
                .param(gradeChange.after().points())
                .param(gradeChange.after().outOf())
                .update();
    }
}
