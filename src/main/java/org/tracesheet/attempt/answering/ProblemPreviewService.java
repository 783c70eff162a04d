package org.tracesheet.attempt.answering;

import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.attempt.Handout;
import org.tracesheet.attempt.OpenSitting;
import org.tracesheet.attempt.QuestionResult;
import org.tracesheet.attempt.Sitting;
import org.tracesheet.attempt.SittingRef;
import org.tracesheet.attempt.SittingRepository;
import org.tracesheet.course.Enrolment;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.question.PosedQuestion;
import org.tracesheet.worksheet.question.Question;

/** Tells which problems a student would meet if a worksheet were saved as it is being written. It stores nothing. */
@Component
public class ProblemPreviewService {

    private final WorksheetService worksheets;
    private final SittingRepository records;
    private final ProblemAssigner assigner;
    private final Clock clock;

    ProblemPreviewService(
            WorksheetService worksheets, SittingRepository records, ProblemAssigner assigner, Clock clock) {
        this.worksheets = worksheets;
        this.records = records;
        this.assigner = assigner;
        this.clock = clock;
    }

    /** In the student's order. A problem that they have in hand already stays as it is. */
    @Transactional(readOnly = true)
    public List<PosedQuestion> of(Enrolment student, String slug, Worksheet sheet) {
        long id = worksheets
                .findToEdit(student.courseId(), slug)
                .map(LiveWorksheet::id)
                .orElse(0L);
        LiveWorksheet unsaved = new LiveWorksheet(id, slug, 0, 0, sheet, false, false);
        SittingRef ref = SittingRef.of(student, unsaved, sheet.rules().mode().counts());
        Optional<Sitting> sitting = records.sitting(ref, LockModeType.NONE);
        OpenSitting desk = new OpenSitting(
                ref,
                sitting.orElseGet(() -> new Sitting(ref)),
                sitting.map(records::results).orElse(List.of()),
                clock.instant(),
                false);
        return assigner.lineup(desk).stream()
                .map(question -> inHand(desk, question)
                        .orElseGet(() -> PosedQuestion.of(question, assigner.generate(desk, question, 1, 0))))
                .toList();
    }

    private Optional<PosedQuestion> inHand(OpenSitting desk, Question question) {
        return ProblemAssigner.held(desk, question)
                .map(QuestionResult::handoutId)
                .flatMap(id -> records.find(Handout.class, id))
                .map(handout -> new PosedQuestion(handout.problem(), handout.prompt(), question.points()));
    }
}
