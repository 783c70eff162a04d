package org.tracesheet.gradebook;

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
import org.tracesheet.attempt.Grading;
import org.tracesheet.course.Member;
import org.tracesheet.language.BadInput;

/** Changes a student’s work under the lock of their sitting, and logs it in the same transaction if a score moves. */
@Component
class Changes {

    private static final int LONGEST_REASON = 1000;

    enum Action {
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
    record Target(long seat, long worksheetId, String question) {}

    record Move(Cell before, Cell after) {

        boolean moved() {
            return !before.equals(after);
        }
    }

    private final Grading grading;
    private final EntityManager store;
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Changes(
            Grading grading,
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

    static String reason(@Nullable String typed) {
        String reason = Objects.requireNonNullElse(typed, "").replace("\0", "").strip();
        if (reason.isEmpty() || reason.length() > LONGEST_REASON) {
            throw new BadInput("gradebook.reason.bad", LONGEST_REASON);
        }
        return reason;
    }

    Move make(Member author, Action action, String reason, Target target, Runnable work) {
        return transaction.execute(status -> {
            Move move = around(target, work);
            if (move.moved()) {
                log(author, action, reason, target, move);
            }
            return move;
        });
    }

    /** Does the work and takes it back, so that a preview cannot differ from the real thing. */
    Move rehearse(Target target, Runnable work) {
        return transaction.execute(status -> {
            status.setRollbackOnly();
            return around(target, work);
        });
    }

    private Move around(Target target, Runnable work) {
        grading.adjust(target.seat(), target.worksheetId(), UnaryOperator.identity()); // for the lock
        Cell before = score(target);
        work.run();
        return new Move(before, score(target));
    }

    private Cell score(Target target) {
        store.flush();
        String sitting = " where t.enrolment_id = ? and t.worksheet_id = ? and t.counts";
        JdbcClient.StatementSpec query = target.question().isEmpty()
                ? jdbc.sql("select " + Cell.OF_SITTING + " from sitting t" + sitting)
                        .params(target.seat(), target.worksheetId())
                : jdbc.sql("select " + Cell.OF_QUESTION
                                + " from sitting t join question_result r on r.sitting_id = t.id" + sitting
                                + " and r.question_id = ?")
                        .params(target.seat(), target.worksheetId(), target.question());
        return query.query((row, n) -> Cell.read(row))
                .optional()
                .orElseThrow(() -> new BadInput("attempt.override.not-drawn", target.question()));
    }

    private void log(Member author, Action action, String reason, Target target, Move move) {
        jdbc.sql("""
                        insert into grade_change (worksheet_id, enrolment_id, question_id, author_id, made, action, reason,
                        old_state, old_points, new_state, new_points, out_of) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        target.worksheetId(),
                        target.seat(),
                        target.question(),
                        author.viewer().id())
                .params(clock.instant().atOffset(ZoneOffset.UTC), action.name(), reason)
                .param(move.before().state().name())
                .param(move.before().points())
                .param(move.after().state().name())
                .param(move.after().points())
                .param(move.after().outOf())
                .update();
    }
}
