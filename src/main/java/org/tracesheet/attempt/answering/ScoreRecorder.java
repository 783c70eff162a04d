package org.tracesheet.attempt.answering;

import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.ScoreChangedEvent;
import org.tracesheet.attempt.Sitting;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.attempt.WorksheetControlRepository;
import org.tracesheet.attempt.rules.RecordedScore;
import org.tracesheet.attempt.rules.StudentDeadlines;
import org.tracesheet.worksheet.rules.Reveal;

/** Derives what a sitting records from its facts, and says when a score has changed. */
@Component
public class ScoreRecorder {

    private final SittingRepository records;
    private final ProblemAssigner assigner;
    private final AnswerService answers;
    private final WorksheetControlRepository controls;
    private final ApplicationEventPublisher events;

    ScoreRecorder(
            SittingRepository records,
            ProblemAssigner assigner,
            AnswerService answers,
            WorksheetControlRepository controls,
            ApplicationEventPublisher events) {
        this.records = records;
        this.assigner = assigner;
        this.answers = answers;
        this.controls = controls;
        this.events = events;
    }

    /** Follows an edit, and ends an exam whose time is up. */
    void catchUp(OpenSitting desk) {
        int version = desk.place().live().version();
        if (!desk.sitting().follows(version)) {
            assigner.lineUp(desk);
            desk.sitting().follow(desk.sheet(), version);
            recount(desk);
        }
        if (desk.terms().isRunning() && desk.phase() == StudentDeadlines.Phase.CLOSED) {
            answers.collect(desk, true);
        }
        settle(desk);
    }

    /** For when the rules or the due time have changed. */
    public void recount(OpenSitting desk) {
        desk.questions().stream()
                .filter(QuestionResult::isAttempted)
                .forEach(result -> result.recount(records.submissions(result), desk.terms()));
    }

    void settle(OpenSitting desk) {
        Sitting sitting = desk.sitting();
        ScoreChangedEvent before = score(sitting);
        sitting.total(desk.questions(), controls.disclosure(desk).showsTotal());
        sitting.sleep(nextChange(desk).orElse(null), desk.terms().isRunning());
        ScoreChangedEvent after = score(sitting);
        boolean anyWork =
                Stream.of(before, after).anyMatch(score -> score.score().state() != RecordedScore.ScoreState.NO_WORK);
        if (sitting.counts() && desk.rules().mode().counts() && anyWork && !after.equals(before)) {
            events.publishEvent(after);
        }
    }

    /** The first moment at which time alone ends an exam or shows a score. */
    private static Optional<Instant> nextChange(OpenSitting desk) {
        StudentDeadlines deadlines = desk.terms();
        boolean showsAtClose =
                !desk.sitting().isShown() && desk.rules().showMarks().compareTo(Reveal.AFTER_DUE) <= 0;
        Optional<Instant> last = deadlines.isRunning()
                ? deadlines.ends().map(end -> end.plus(StudentDeadlines.GRACE))
                : deadlines.closes().filter(close -> showsAtClose && !desk.now().isAfter(close));
        return last.map(moment -> moment.plusMillis(1));
    }

    private static ScoreChangedEvent score(Sitting sitting) {
        return new ScoreChangedEvent(
                sitting.enrolmentId(), sitting.worksheetId(), sitting.standing(), sitting.isShown());
    }
}
